import { expect, it } from 'vitest';
import { indexOf } from '../../../../packages/di-core/test/support/lens-input.ts';
import { receiveGraph } from '../../src/state/reload.ts';

const before = indexOf('services:\n  a: { class: A }\n  b: { class: B }\n  c: { class: C }');

it('marks what was added, changed and removed, but not what only moved', () => {
  const { graph } = indexOf('services:\n  d: { class: D }\n  a: { class: A }\n  b: { class: Other }');
  expect(Object.fromEntries(receiveGraph(before, graph).changes ?? [])).toEqual({
    d: 'added',
    b: 'changed',
    c: 'removed',
  });
});

it.each([-5, 5, 20])('counts a new decorator at priority %i as one change, whatever it renames', (priority) => {
  const layer = (id: string, at: number) =>
    `\n  ${id}: { class: D, decorates: a, decoration_priority: ${at}, arguments: ['@.inner'] }`;
  const chain = `services:\n  a: { class: A, tags: [t] }${layer('outer', 0)}${layer('inner', 10)}`;
  const { changes } = receiveGraph(indexOf(chain), indexOf(chain + layer('new', priority)).graph);
  expect([...changes]).toEqual([['new', 'added']]);
});

it('marks the holder of an anonymous service that changed', () => {
  const holding = (name: string) => indexOf(`services:\n  a: { class: A, arguments: [!service { class: ${name} }] }`);
  expect([...receiveGraph(holding('B'), holding('C').graph).changes]).toEqual([['a', 'changed']]);
});

it('holds back a graph in which a file no longer parses', () => {
  const session = receiveGraph(before, indexOf('services:\n  a: { class: [').graph);
  expect(session.index).toBeUndefined();
  expect(session.held?.errors[0].code).toBe('syntax-error');
});

it('shows a broken graph where there is no better one', () => {
  const broken = indexOf('services:\n  a: { class: [');
  expect(receiveGraph(undefined, broken.graph).index?.graph).toBe(broken.graph);
  expect(receiveGraph(broken, indexOf('services:\n  b: { class: [').graph).index).toBeDefined();
});
