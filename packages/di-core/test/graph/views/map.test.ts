import { expect, it } from 'vitest';
import { GraphIndex } from '../../../src/graph/graph-index.ts';
import { lensNameOf } from '../../../src/graph/views/lenses.ts';
import { layersOf } from '../../../src/graph/views/map/layers.ts';
import { mapScene } from '../../../src/graph/views/map/map-scene.ts';
import { sidesOf } from '../../../src/graph/views/map/sides.ts';
import { indexOf, inputOf, lines } from '../../support/lens-input.ts';

const index = indexOf(`
services:
${lines(60, (at) => `  App\\Shop\\Step${at}: { arguments: ['@mailer'], public: ${at < 30} }`)}
  App\\Mail\\Smtp: { public: true }
  App\\Mail\\Spool: ~
  mailer: '@App\\Mail\\Smtp'
`);
const sceneOf = (hash: string) => mapScene(inputOf(index, hash)) ?? expect.unreachable();
const cards = (hash: string) => sceneOf(hash).nodes.map(({ label, badge }) => `${label} ${badge ?? ''}`.trim());

it('draws groups with their counts, and weighs an edge by the references behind it', () => {
  expect(cards('')).toEqual(['Shop 60', 'Mail 3']);
  expect(sceneOf('').edges).toMatchObject([{ from: '\nApp\\Shop', to: '\nApp\\Mail', weight: 60 }]);
});

it('counts only what passes the filters, and says how much does not', () => {
  expect(cards('visibility=public')).toEqual(['Shop 30', 'Mail 1']);
  expect(sceneOf('visibility=public').hidden?.[0]).toMatchObject({ count: 32, reason: 'hidden by filters' });
});

it('opens a large group a page at a time', () => {
  expect(cards('open=App\\Shop')).toContain('+35 more');
  expect(cards('open=App\\Shop&open=App\\Shop%2B1')).toContain('+10 more');
});

it('opens the way to the selected service, even past the fold', () => {
  expect(cards('select=App\\Shop\\Step59')).toEqual(expect.arrayContaining(['Step59', '+34 more']));
});

it('drops the groups where the filters leave only a few services', () => {
  expect(cards('text=App\\Mail').sort()).toEqual(['Smtp', 'Spool']);
});

it('stands a group above those that it is built on, and the heavier way decides', () => {
  // 0 and 1 need each other; 3 is linked to nothing.
  const weights = [
    [0, 2, 9, 0],
    [20, 0, 5, 0],
    [0, 0, 0, 0],
    [0, 0, 0, 0],
  ];
  expect(layersOf(weights)).toEqual([1, 0, 2, 2]);
});

it('joins the thin layers of a long run, from the top to the bottom, and keeps their order', () => {
  const run = Array.from({ length: 12 }, (_, from) => Array.from({ length: 12 }, (_, to) => Number(to === from + 1)));
  const layers = layersOf(run);
  expect(layers).toEqual(layers.toSorted());
  expect(new Set(layers).size).toBe(5);
  expect(layers.filter((layer) => layer === 0).length).toBeLessThanOrEqual(5);
});

it('stands a group on the side of the one that it is built on', () => {
  const weights = [
    [0, 0, 0, 1],
    [0, 0, 1, 0],
    [0, 0, 0, 0],
    [0, 0, 0, 0],
  ];
  const [a, b, c, d] = sidesOf(weights, [0, 0, 1, 1]);
  expect([a, b]).toEqual([d, c]);
});

it("opens on the app's own code, however much more a vendor has", () => {
  const { graph } = indexOf(`
services:
  App\\Home: { arguments: ['@Lib\\Part0\\Tool0'] }
  Lib\\Wrapper: { decorates: Lib\\Part1\\Tool1 }
${lines(400, (at) => `  Lib\\Part${at % 40}\\Tool${at}: ~`)}`);
  const nodes = graph.nodes.map((node) => ({ ...node, provider: node.id.startsWith('App') ? 'app' : 'vendor' }));
  const input = inputOf(new GraphIndex({ ...graph, nodes }));
  expect(lensNameOf(input.index, input.view)).toBe('map');
  expect(
    mapScene(input)
      .nodes.slice(0, 3)
      .map(({ label }) => label),
  ).toEqual(['My code', 'Home', 'Vendor']);
});
