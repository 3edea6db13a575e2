import { describe, expect, it } from 'vitest';
import { chainScene, chainsScene } from '../../../src/graph/views/decoration/chain-scene.ts';
import { layerLabel, nameParts } from '../../../src/graph/views/decoration/layer-names.ts';
import { shownChain } from '../../../src/graph/views/decoration/shown-chain.ts';
import { tieMarks } from '../../../src/graph/views/decoration/tie-marks.ts';
import { moveTo, trialOf, trialPatch } from '../../../src/graph/views/decoration/trial.ts';
import { parseView, patchView } from '../../../src/graph/views/view.ts';
import { indexOf, inputOf, lines } from '../../support/lens-input.ts';

const index = indexOf(`
services:
  clock: {class: Clock}
  frozen: {class: Frozen, decorates: clock}
  prices: {class: Prices}
  tax: {class: Tax, decorates: prices, arguments: ['@.inner', '@clock']}
  timed: {class: Timed, decorates: tax, arguments: ['@.inner']}
  log: {class: Log, decorates: prices, arguments: ['@.inner']}
  report: {class: Report, arguments: ['@tax.inner']}
${lines(10, (n) => `  user${n}: {class: User, arguments: ['@prices']}`)}`);

const prices = shownChain(inputOf(index, 'select=prices'));
const arrows = ({ edges }) =>
  edges.filter(({ kind }) => kind === 'decorates').map(({ from, to, label }) => [from, to, label]);

describe('the chain on screen', () => {
  it('is the longest on the first screen, none in the overview, and otherwise that of the subject', () => {
    const shown = (hash) => shownChain(inputOf(index, hash))?.id;
    expect(['', 'lens=decoration', 'select=frozen', 'select=report'].map(shown)).toEqual([
      'prices',
      undefined,
      'clock',
      undefined,
    ]);
  });

  it('brackets a tie across a layer that stands between', () => {
    expect([...tieMarks(prices)]).toEqual([
      [1, { part: 'start', label: 'tie: declared last' }],
      [2, { part: 'middle' }],
      [3, { part: 'end', label: 'tie: declared first' }],
    ]);
  });
});

describe('the graph of a chain', () => {
  const sceneOf = (hash) => {
    const input = inputOf(index, hash);
    return chainScene(input, shownChain(input), { withNeeds: true });
  };

  it('gives each card a cell of its own, and folds a crowd of callers', () => {
    const { nodes } = sceneOf('select=prices');
    expect(new Set(nodes.map(({ cell }) => `${cell.column} ${cell.row}`)).size).toBe(nodes.length);
    expect(nodes.find(({ shape }) => shape === 'more').label).toBe('+7 more');
    expect(nodes.find(({ service }) => service === 'report').detail).toBe('skips 3 layers');
  });

  it('bridges the layers that a filter hides, and marks a dropped inner service', () => {
    const input = { ...inputOf(index), visible: new Set(['log', 'tax.inner']) };
    expect(arrows(chainScene(input, prices, { withNeeds: false }))).toEqual([['log', 'tax.inner', '2 hidden']]);
    expect(arrows(sceneOf('select=clock'))).toEqual([['frozen', 'frozen.inner', 'dropped']]);
  });

  it('draws a layer once in each chain that it belongs to', () => {
    const { nodes } = chainsScene(inputOf(index), index.graph.chains);
    expect(nodes.filter(({ service }) => service === 'timed')).toHaveLength(2);
    expect(new Set(nodes.map(({ id }) => id)).size).toBe(nodes.length);
  });
});

describe('a what-if', () => {
  it.each([
    { kind: 'priority', layer: 'App\\A&b', priority: -5 },
    { kind: 'move', layer: 'log', gap: 0 },
    { kind: 'insert', decorates: 'prices', gap: 2 },
  ])('of kind $kind replaces the one in the URL', (trial) => {
    expect(trialOf(patchView(parseView('move=old&priority=1&gap=1'), trialPatch(trial)))).toEqual(trial);
  });

  it('is none for a priority that is no integer, or for a layer that stays in its place', () => {
    expect(trialOf(parseView('move=log&priority=1.5'))).toBeUndefined();
    expect(moveTo(prices, prices.layers[0], -1)).toBeUndefined();
    expect(moveTo(prices, prices.layers[0], 9)).toEqual({ kind: 'move', layer: 'log', gap: 1 });
  });
});

it('names a layer by what sets it apart from the decorated id', () => {
  const chainId = 'api.metadata.resource.collection_factory';
  const names = [
    'api.doctrine.orm.metadata.resource.collection_factory',
    `${chainId}.cached`,
    'App\\State\\Timed',
    'a.b',
  ];
  expect(layerLabel(`.${chainId}`, chainId)).not.toBe('');
  expect(names.map((name) => layerLabel(name, chainId))).toEqual(['doctrine.orm', 'cached', 'Timed', 'a.b']);
  expect(names.map((name) => nameParts(name, chainId).reduce((whole, { text }) => whole + text, ''))).toEqual(names);
});
