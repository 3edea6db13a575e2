import { expect, it } from 'vitest';
import { highlight } from '../../src/source/highlight.ts';
import { wordsOfLine } from '../../src/source/words-of-line.ts';

it('cuts a line at its spaces, and never inside an arrow or after the indentation', () => {
  const [line] = highlight("    $a->set('b-c', -15);", 'php');
  const words = wordsOfLine(line).map((word) => word.map(({ text }) => text).join(''));
  expect(words).toEqual(["    $a->set('b-c', ", '-15);']);
});
