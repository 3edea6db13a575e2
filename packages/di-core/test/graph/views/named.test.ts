import { expect, it } from 'vitest';
import { parametersInView } from '../../../src/graph/views/parameters/parameters-in-view.ts';
import { valueLines } from '../../../src/graph/views/parameters/value-lines.ts';
import { tagsInView } from '../../../src/graph/views/tags/tags-in-view.ts';
import { indexOf, inputOf } from '../../support/lens-input.ts';

const index = indexOf(`
parameters: { vat: 0.2, idle: { hosts: [a, b], none: [] } }
services:
  tax: { class: X, public: true, arguments: ['%vat%'], tags: [step, rule] }
  cart: { class: X, tags: [step] }
`);
const counts = (list: { name: string; count: number }[]) => list.map(({ name, count }) => `${name} ${count}`);

it.each([
  ['', ['rule 1', 'step 2']],
  ['text=step', ['step 2']],
  ['text=cart', ['step 1']],
  ['text=step&visibility=public', ['step 1']],
])('filters tags by their name or their members: %s', (hash, expected) => {
  expect(counts(tagsInView(inputOf(index, hash)))).toEqual(expected);
});

it('lists a parameter without users, unless the filters ask about services', () => {
  expect(counts(parametersInView(inputOf(index)))).toEqual(expect.arrayContaining(['idle 0', 'vat 1']));
  expect(counts(parametersInView(inputOf(index, 'visibility=public')))).toEqual(['vat 1']);
});

it('lays out a nested value a line for each entry', () => {
  expect(valueLines(parametersInView(inputOf(index))[0].value)).toEqual(['hosts:', "  - 'a'", "  - 'b'", 'none: []']);
});
