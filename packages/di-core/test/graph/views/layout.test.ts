import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { placeBoard } from '../../../src/graph/views/layout/board-grid.ts';
import {
  type Box,
  boundsOf,
  overlap,
  type SizedEdge,
  type SizedNode,
} from '../../../src/graph/views/layout/drawing.ts';
import { placeFork } from '../../../src/graph/views/layout/fork.ts';
import { keepPlaces } from '../../../src/graph/views/layout/keep-places.ts';
import { placeLayered } from '../../../src/graph/views/layout/layered.ts';
import { placeOutline } from '../../../src/graph/views/layout/outline.ts';
import { placePacked } from '../../../src/graph/views/layout/packed.ts';
import type { LayoutInput, Placement } from '../../../src/graph/views/layout/placement.ts';
import { placeRing } from '../../../src/graph/views/layout/ring.ts';
import { streetRouter } from '../../../src/graph/views/layout/route-streets.ts';
import { placeSpine } from '../../../src/graph/views/layout/spine.ts';
import { placeTrees } from '../../../src/graph/views/layout/tree.ts';

const node = (id: number | string, more: Partial<SizedNode> = {}): SizedNode => ({
  id: String(id),
  shape: 'service',
  label: '',
  width: 180,
  height: 42,
  ...more,
});
const edge = (from: number, to: number): SizedEdge => ({
  id: `${from} ${to}`,
  from: String(from),
  to: String(to),
  kind: 'dependency',
  labelWidth: 40,
});

const inputs = fc
  .tuple(
    fc.array(fc.integer({ min: 110, max: 264 }), { minLength: 1, maxLength: 14 }),
    fc.array(fc.tuple(fc.nat(), fc.nat())),
    fc.integer({ min: 300, max: 1400 }),
  )
  .map(([widths, pairs, width]) => ({
    nodes: widths.map((own, at) => node(at, { width: own })),
    edges: pairs.map(([a, b]) => edge(a % widths.length, b % widths.length)).filter(({ from, to }) => from !== to),
    width,
  }));

function expectApart(boxes: Box[]) {
  expect(boxes.filter((box, at) => boxes.slice(0, at).some((other) => overlap(box, other)))).toEqual([]);
}

it.each<[string, (input: LayoutInput) => Placement]>([
  ['trees', (input) => placeTrees(input, 'right')],
  ['layers', (input) => placeLayered(input, 'down')],
  ['a ring', placeRing],
  ['rows', placePacked],
  ['ranks', (input) => placePacked({ ...input, nodes: input.nodes.map((one, at) => ({ ...one, layer: at >> 2 })) })],
  ['an outline', (input) => placeOutline(input, ['0'])],
  [
    'a spine',
    (input) =>
      placeSpine({ ...input, nodes: input.nodes.map((one, row) => ({ ...one, cell: { column: row % 3, row } })) }, 1),
  ],
])('places every node, and none on another, in %s', (_, place) => {
  const check = fc.property(inputs, (input) => {
    const { boxes } = place(input);
    expect(boxes.size).toBe(input.nodes.length);
    expectApart([...boxes.values()]);
  });
  fc.assert(check, { seed: 1, numRuns: 40 });
});

it('leaves known nodes where they are when one is added', () => {
  const before = placeTrees(
    { nodes: [0, 1, 2].map((id) => node(id)), edges: [edge(0, 1), edge(0, 2)], width: 900 },
    'right',
    ['0'],
  );
  const input = { nodes: [0, 1, 2, 3].map((id) => node(id)), edges: [edge(0, 3), edge(0, 1), edge(0, 2)], width: 900 };
  const after = keepPlaces(input, before, placeTrees(input, 'right', ['0']), 'right')?.boxes ?? new Map();
  expect([...after].slice(0, 3)).toEqual([...before.boxes].sort());
  expectApart([...after.values()]);
});

it('forks a service and its neighbours into a narrow pane, but no deeper tree', () => {
  const nodes = [0, 1, 2].map((id) => node(id, { width: 260 }));
  const fork = placeFork({ nodes, edges: [edge(1, 0), edge(0, 2)], width: 520 }, '0');
  expect(boundsOf(fork?.boxes.values() ?? []).width).toBe(520);
  expect(placeFork({ nodes, edges: [edge(0, 1), edge(1, 2)], width: 520 }, '0')).toBeUndefined();
});

describe('the map', () => {
  const groups = Array.from({ length: 12 }, (_, id) => node(id, { shape: 'group', height: 84 }));
  const inside = [
    node('frame', { shape: 'frame', under: '5' }),
    ...[...'abcde'].map((id) => node(id, { frame: 'frame' })),
  ];
  const closed = placePacked({ nodes: groups, edges: [], width: 900 }).boxes;
  const open = placePacked({ nodes: [...groups, ...inside], edges: [], width: 900 }).boxes;

  it('opens a group without moving its row, or those above', () => {
    for (const id of '01234567') expect(open.get(id)).toEqual(closed.get(id));
  });

  it('runs no edge under a card', () => {
    const cards = [...open].flatMap(([id, box]) => (id === 'frame' ? [] : [box]));
    const route = streetRouter(cards);
    const stretches = cards
      .flatMap((from) =>
        cards.flatMap((to) =>
          from === to ? [] : [route(from, to).points.map((point) => ({ ...point, width: 0, height: 0 }))],
        ),
      )
      .flatMap((points) => points.slice(1).map((point, at) => boundsOf([points[at], point])));
    expect(stretches.filter((stretch) => cards.some((card) => overlap(stretch, card)))).toEqual([]);
  });
});

it('runs no edge of the Board under a card, wherever the cards stand', () => {
  const cells = fc.uniqueArray(fc.nat(29), { minLength: 2, maxLength: 20 });
  const check = fc.property(cells, fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean())), (places, pairs) => {
    const nodes = places.map((place, id) =>
      node(id, { cell: { column: (place % 5) - 2, row: Math.floor(place / 5) } }),
    );
    const edges = pairs.map(([a, b, faint]) => ({ ...edge(a % nodes.length, b % nodes.length), faint }));
    const { boxes, routes } = placeBoard({ nodes, edges, width: 900 });
    const lines = [...routes.values()].map(({ points }) => points.map((point) => ({ ...point, width: 0, height: 0 })));
    const stretches = lines.flatMap((points) => points.slice(1).map((point, at) => boundsOf([points[at], point])));
    expect(stretches.filter((stretch) => [...boxes.values()].some((card) => overlap(stretch, card)))).toEqual([]);
  });
  fc.assert(check, { seed: 1, numRuns: 100 });
});
