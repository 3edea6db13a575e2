import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findCycles, type Graph, GraphIndex, Links, neighbourhood, shortestPaths } from '../../../src/graph/index.ts';
import { compileYaml } from '../../support/projects.ts';

const linksOf = (services: string) => new Links(new GraphIndex(compileYaml(`services:\n${services}`, {})));

/** A graph of constructor arguments alone, from pairs of numbers. */
function numbered(size: number, pairs: number[][]) {
  const graph = {
    nodes: Array.from({ length: size }, (_, id) => ({ id: String(id), kind: 'service' })),
    edges: pairs.map(([from, to]) => ({ from: String(from), to: String(to), kind: 'argument' })),
  };
  return new Links(new GraphIndex(graph as Graph));
}

const diamond = linksOf(`
  top: { class: X, arguments: ['@left', '@other', '@far'] }
  other: '@right'
  left: { class: X, arguments: ['@bottom'] }
  right: { class: X, arguments: ['@bottom'], calls: [[setBottom, ['@bottom']]] }
  far: { class: X, arguments: ['@left'] }
  bottom: { class: X }
`);

describe('links', () => {
  it('lead through aliases, and join the edges between two services', () => {
    expect(diamond.of('right', 'users').map(({ from }) => from)).toEqual(['top']);
    expect(diamond.of('right', 'needs').map(({ edges }) => edges.map(({ kind }) => kind))).toEqual([
      ['argument', 'call'],
    ]);
  });

  it('follow only the kinds asked for', () => {
    expect(new Links(diamond.index, ['call']).of('bottom', 'users').map(({ from }) => from)).toEqual(['right']);
  });
});

describe('a neighbourhood', () => {
  it('goes to the depth, in the directions asked for', () => {
    expect(neighbourhood(diamond, 'right', { depth: 1, sides: ['needs', 'users'] }).ids).toEqual([
      'right',
      'bottom',
      'top',
    ]);
    expect(neighbourhood(diamond, 'far', { depth: 2, sides: ['needs'] }).ids).toEqual(['far', 'left', 'bottom']);
  });

  it('stops at a service that is filtered out', () => {
    const found = neighbourhood(diamond, 'far', { depth: 9, sides: ['needs'], include: (id) => id !== 'left' });
    expect([found.ids, [...found.excluded]]).toEqual([['far'], ['left']]);
  });

  it('does not show a folded neighbour further out than it is', () => {
    const links = numbered(3, [
      [0, 1],
      [0, 2],
      [1, 2],
    ]);
    const found = neighbourhood(links, '0', { depth: 2, sides: ['needs'], limit: () => 1 });
    expect([found.ids, found.folds]).toEqual([['0', '1'], [{ id: '0', side: 'needs', ids: ['2'] }]]);
  });
});

describe('shortest paths', () => {
  it('are all found, and no longer one', () => {
    const paths = shortestPaths(diamond, 'top', 'bottom');
    expect([paths?.length, paths?.count, paths?.ids.toSorted()]).toEqual([2, 2, ['bottom', 'left', 'right', 'top']]);
  });

  it('follow the arrows', () => {
    expect(shortestPaths(diamond, 'bottom', 'top')).toBeUndefined();
  });
});

describe('cycles', () => {
  it.each([
    ['constructor', "{ class: X, arguments: ['@a'] }"],
    ['setter', "{ class: X, calls: [[setA, ['@a']]] }"],
    ['lazy', "{ class: X, arguments: [!service_closure '@a'] }"],
  ])('are as weak as their weakest link: %s', (timing, b) => {
    const cycles = findCycles(linksOf(`  a: { class: X, arguments: ['@b'] }\n  b: ${b}`));
    expect(cycles.map((cycle) => cycle.timing)).toEqual([timing]);
    if (timing !== 'constructor') expect(cycles[0].weakest.from).toBe('b');
  });

  it('name the edge that breaks the most of them as the one to make lazy', () => {
    const cycles = findCycles(
      numbered(4, [
        [0, 1],
        [1, 2],
        [2, 0],
        [1, 3],
        [3, 0],
      ]),
    );
    expect(cycles.map(({ weakest }) => weakest.from + weakest.to)).toEqual(['01', '01']);
  });

  it('are found in a ring of 20,000 services', () => {
    const ring = Array.from({ length: 20_000 }, (_, at) => [at, (at + 1) % 20_000]);
    expect(findCycles(numbered(20_000, ring)).map(({ links }) => links.length)).toEqual([20_000]);
  });

  it('pass through exactly the services that can reach themselves', () => {
    const id = fc.nat(7);
    const check = fc.property(fc.array(fc.tuple(id, id), { maxLength: 14 }), (pairs) => {
      const links = numbered(8, pairs);
      const looping = [...'01234567'].filter((start) =>
        links.of(start, 'needs').some(({ to }) => shortestPaths(links, to, start)),
      );
      const cycles = findCycles(links).map((cycle) => cycle.links);
      expect([...new Set(cycles.flat().map(({ from }) => from))].sort()).toEqual(looping);
      for (const cycle of cycles)
        expect(cycle.map(({ to }) => to)).toEqual([...cycle.slice(1), cycle[0]].map(({ from }) => from));
    });
    fc.assert(check, { seed: 1 });
  });
});
