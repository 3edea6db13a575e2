import { expect, it } from 'vitest';
import { editorUrls } from '../../src/source/editor-urls.ts';
import { excerptOf } from '../../src/source/excerpt.ts';

const textOf = ({ lines }) => lines.map((tokens) => tokens.map(({ text }) => text).join(''));

it('cuts out the lines around a location, whatever ends them', () => {
  const excerpt = excerptOf('a: 1\r\nb: 2\r\n\r\nd: 4\r\ne: 5\r\n', { file: 'x.YML.dist', line: 3 }, 1, 1);
  expect([excerpt.firstLine, textOf(excerpt)]).toEqual([2, ['b: 2', '', 'd: 4']]);
  expect(excerpt.lines[0].at(-1)).toEqual({ text: '2', type: 'number' });
});

it('colours a comment that opens above the excerpt', () => {
  const { lines } = excerptOf('<?php\n/*\n class A\n*/\nclass B {}', { file: 'B.php', line: 3 }, 0, 2);
  expect(lines.map(([first]) => first.type)).toEqual(['comment', 'comment', 'keyword']);
});

it('shows the end of a file that has become shorter, and any language as text', () => {
  expect(textOf(excerptOf('one\ntwo\n', { file: 'shop.conf', line: 90 }, 0, 5))).toEqual(['two']);
});

it('opens a Windows path, and one with spaces, in an editor', () => {
  const urls = (root) => editorUrls(root, { file: 'config/a #1.yaml', line: 7 }).map(({ url }) => url);
  expect(urls('C:\\My shop\\')).toEqual([
    'vscode://file/C:/My%20shop/config/a%20%231.yaml:7:1',
    'phpstorm://open?file=C%3A%2FMy%20shop%2Fconfig%2Fa%20%231.yaml&line=7',
  ]);
  expect(urls('/srv/shop')[0]).toBe('vscode://file/srv/shop/config/a%20%231.yaml:7:1');
});
