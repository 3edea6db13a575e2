import { describe, expect, it } from 'vitest';
import type { Graph } from '../../src/graph/index.ts';
import { compileApp, tagsOf } from '../support/php-app.ts';
import { problemsOf } from '../support/projects.ts';
import { compileOn } from '../support/releases.ts';

const BASE = 'base: { class: Base, public: true, tags: [t] }';
const layer = (id: string, keys = '') => `${id}: { class: Class${id}, decorates: base, ${keys} }`;
const compile = (...layers: string[]) => compileOn('8.2', [BASE, ...layers]);
const chainOf = ({ chains }: Graph) => chains[0].layers.slice(0, -1).map((it) => `${it.service} ${it.priority}`);

describe('within and around', () => {
  it('reorder the decorators of one priority, named by id or by class', () => {
    expect(chainOf(compile(layer('a'), layer('b', 'decoration_within: a')))).toEqual(['a 0', 'b 0']);
    const graph = compile(layer('a', 'decoration_around: [Classc]'), layer('b'), layer('c'));
    expect(chainOf(graph)).toEqual(['b 0', 'a 0', 'c 0']);
  });

  it('give a decorator without a priority the one that it needs', () => {
    const ends = [layer('a', 'decoration_priority: 10'), layer('b', 'decoration_priority: 5')];
    expect(chainOf(compile(...ends, layer('c', 'decoration_within: b, decoration_around: a')))).toEqual([
      'b 5',
      'c 5',
      'a 10',
    ]);
  });

  it('are read from the tag that PHP config uses, which then goes', () => {
    const graph = compile(
      layer('a', 'decoration_priority: 7'),
      layer('b', 'tags: [{ name: container.decoration_order, within: a, priority: ~ }]'),
    );
    expect([chainOf(graph), tagsOf(graph, 'b')]).toEqual([['a 7', 'b 7'], []]);
  });

  it('are read from attributes, and reach the copies of a tag decorator by its id', () => {
    const graph = compileApp({
      version: '8.2',
      classes: [
        "#[AsDecorator('base', within: Timed::class)] class Cached {}",
        "#[AsTagDecorator('t', 3)] class Timed {}",
      ],
      services: [BASE],
    });
    expect(chainOf(graph)).toEqual(['.decorator.base.App\\Timed 3', 'App\\Cached 3']);
  });

  it.each([
    [
      'a priority that disagrees',
      [layer('a', 'decoration_priority: 10'), layer('b', 'decoration_priority: 5, decoration_within: a')],
      4,
    ],
    ['a circle', [layer('a', 'decoration_within: b'), layer('b', 'decoration_within: a')], 3],
  ])('refuse %s, and the chain still draws', (_, layers, line) => {
    const graph = compile(...layers);
    expect([problemsOf(graph), chainOf(graph).length]).toEqual([
      [`error invalid-definition config/services.yaml:${line}`],
      2,
    ]);
  });

  it('need Symfony 8.2', () => {
    expect(problemsOf(compileOn('8.1', [BASE, layer('a', 'decoration_within: b')]))).toEqual([
      'error invalid-config config/services.yaml:3',
    ]);
  });
});

it("since 8.2, a chain's tags reach what decorates its outermost layer", () => {
  const services = [BASE, 'outer: { class: Outer, decorates: a }', layer('a')];
  const holders = (version: string) =>
    compileOn(version, services).nodes.flatMap(({ id, tags }) => (tags?.some(({ name }) => name === 't') ? id : []));
  expect([holders('8.1'), holders('8.2')]).toEqual([['outer.inner'], ['outer']]);
});
