import { expect, it } from 'vitest';
import { parseYaml } from '../../../src/config/yaml/parse-yaml.ts';
import { parseVersion } from '../../../src/model/version.ts';
import { yamlData } from '../../support/yaml-data.ts';

function read(text: string, version = '7.4.0') {
  const { root, problems } = parseYaml('file', text, parseVersion(version));
  return { data: yamlData(root), problems: problems.map(({ severity, source }) => `${severity} ${source?.line}`) };
}

it.each([
  ["a:\n  b: 'one\n  two'\n  c: 1", { a: { b: 'one two', c: 1 } }],
  ['a:\n- "one\ntwo"\n- 2', { a: ['one two', 2] }],
  ['a: shop:\nb: - 1\nc: ]', { a: 'shop:', b: '- 1', c: ']' }],
  ["a: 'x'#note\nb: [1]#note\nc: ['y',#note\n 2]", { a: 'x', b: [1], c: ['y', 2] }],
  ['a: [1,, 2]\nb: {, c: 1,, d: 2}', { a: [1, null, 2], b: { c: 1, d: 2 } }],
  ['a: [\n  {b: 1}\n  [2]\n]', { a: [{ b: 1 }, [2]] }],
  ['a: {path: ^/[a-z]+, say: note: this, end: x:}', { a: { path: '^/[a-z]+', say: 'note: this', end: 'x:' } }],
  ['a: !t[1]\nb: !t one: two', { a: { '!t': [1] }, b: { '!t': 'one: two' } }],
])('reads %j as Symfony does', (text, data) => {
  expect(read(text)).toEqual({ data, problems: [] });
});

it('skips an empty item in the releases that did', () => {
  expect(['5.4.23', '5.4.44', '7.0.9'].map((version) => read('[1,, 2]', version).data)).toEqual([
    [1, 2],
    [1, null, 2],
    [1, 2],
  ]);
});

it.each([
  ['a: [1], 2', { a: [1] }],
  ['a: { string $name: 1 }', { a: { string: 1 } }],
])('warns of the text that Symfony drops from %j', (text, data) => {
  expect(read(text)).toEqual({ data, problems: ['warning 1'] });
});

it.each(['a: {b}', 'a: {b:c}', "a: ['b': c]", 'x: 1\na:\n  b: [\n\t1]'])(
  'refuses %j, which the standard allows',
  (text) => {
    expect(read(text).problems).toEqual([expect.stringMatching(/^error/)]);
  },
);
