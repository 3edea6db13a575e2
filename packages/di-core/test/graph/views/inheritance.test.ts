import { expect, it } from 'vitest';
import { familyScene } from '../../../src/graph/views/inheritance/family-scene.ts';
import { indexOf, inputOf, lines } from '../../support/lens-input.ts';

const index = indexOf(`
services:
  base: {class: Base, abstract: true, public: true, tags: [t]}
  middle: {parent: base, abstract: true, public: false}
  leaf: {parent: middle, public: true}
  wrapper: {class: Wrapper, decorates: leaf}
  other: {class: Other}
${lines(20, (n) => `  child${n}: {parent: other}`)}`);

const sceneOf = (hash) => familyScene(inputOf(index, hash));

it('shows the family of the definition that a decorated id was declared with', () => {
  const { nodes, edges } = sceneOf('select=leaf');
  expect(nodes.map(({ id, badge }) => [id, badge])).toEqual([
    ['base', undefined],
    ['middle', '1 note'],
    ['wrapper.inner', '1 note'],
  ]);
  expect(edges.every(({ tone }) => tone === 'accent')).toBe(true);
});

it('folds many children, but never the subject', () => {
  const labels = sceneOf('select=child19').nodes.map(({ label }) => label);
  expect(labels.toSorted()).toEqual(['+15 more', 'child0', 'child1', 'child19', 'child2', 'child3', 'other']);
});

it('hangs a child on its nearest ancestor that passes the filters', () => {
  expect(sceneOf('select=leaf&visibility=public').edges).toMatchObject([
    { from: 'wrapper.inner', to: 'base', label: '1 hidden' },
  ]);
  expect(sceneOf('text=nothing')).toBeUndefined();
});
