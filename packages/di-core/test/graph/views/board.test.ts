import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boardScene } from '../../../src/graph/views/board/board.ts';
import { cellKey, droppedAt, steppedBy } from '../../../src/graph/views/board/cells.ts';
import { pinsOf, pinsPatch } from '../../../src/graph/views/board/pins.ts';
import { growthOf } from '../../../src/graph/views/board/relations.ts';
import { withPins } from '../../../src/graph/views/board/seat.ts';
import { formatView, parseView, patchView } from '../../../src/graph/views/view.ts';
import { indexOf, inputOf, lines } from '../../support/lens-input.ts';

const index = indexOf(`
services:
  postman: { alias: mailer, public: true }
  mailer: { class: Smtp }
  base: { abstract: true, arguments: ['@secret'] }
  retry: { class: Retry, parent: base, decorates: mailer, decoration_priority: 5, arguments: ['@.inner'] }
  log: { class: Log, decorates: mailer, arguments: ['@.inner'] }
  secret: { class: Secret }
  sneak: { class: Sneak, arguments: ['@retry.inner'] }
  alone: { class: Alone }
${lines(120, (n) => `  user${n}: { class: User, public: ${n < 3}, arguments: ['@postman'] }`)}`);

const pinned = (...ids: string[]) => `lens=board&${ids.map((id) => `pin=${id}`).join('&')}`;
const arrows = (hash: string) =>
  boardScene(inputOf(index, hash)).edges.map(({ from, kind, to, label }) => [from, kind, to, label].join(' ').trim());

describe('the scene', () => {
  it('draws aliases, decoration, parents and dependencies together, with visibility', () => {
    const hash = pinned('postman', 'mailer', 'log', 'retry', 'base', 'secret');
    expect(arrows(hash)).toEqual([
      'postman alias mailer',
      'mailer alias log',
      'log decorates retry',
      'retry parent base',
      'retry dependency secret #0',
      'base dependency secret #0',
    ]);
    const { nodes } = boardScene(inputOf(index, hash));
    expect(nodes.filter(({ visibility }) => visibility === 'public').map(({ id }) => id)).toEqual(['postman']);
  });

  it('shortens a name that its card cannot hold by whole segments', () => {
    const long = indexOf(`
services:
  acme_shop.state_provider.main: { class: A }
  acme_shop.state_provider.cached: { class: B, decorates: acme_shop.state_provider.main }`);
    const { nodes } = boardScene(
      inputOf(long, pinned('acme_shop.state_provider.main', 'acme_shop.state_provider.cached')),
    );
    expect(nodes.map(({ label }) => label)).toEqual(['state_provider.main', 'cached']);
  });

  it('bridges what is not pinned, and marks a bypass', () => {
    expect(arrows(pinned('user0', 'log', 'retry.inner', 'sneak'))).toEqual([
      'user0 dependency log #0',
      'log decorates retry.inner 1 between',
      'sneak dependency retry.inner skips 2',
    ]);
  });

  it('applies the filters, and accounts for each pin that it does not draw', () => {
    const { nodes, hidden } = boardScene(inputOf(index, `${pinned('user0', 'user9', 'gone')}&visibility=public`));
    expect(nodes.map(({ id }) => id)).toEqual(['user0']);
    expect(hidden.slice(0, 2).map(({ count, reason }) => `${count} ${reason}`)).toEqual([
      '1 hidden by filters',
      '1 not in this container',
    ]);
    expect(arrows(`${pinned('retry', 'base', 'secret')}&edge=parent`)).toEqual(['retry parent base']);
  });

  it('starts from a chain, or from the selected service, while nothing is pinned', () => {
    const ids = (hash: string) => boardScene(inputOf(index, hash)).nodes.map(({ id }) => id);
    expect(ids('lens=board')).toEqual(expect.arrayContaining(['mailer', 'log', 'retry', 'base', 'secret', 'sneak']));
    expect(ids('lens=board').length).toBeLessThan(25);
    expect(ids('lens=board&select=alone')).toEqual(['alone']);
  });
});

it('counts what each relation would add, less what is pinned or filtered', () => {
  const counts = (hash: string, id: string) => {
    const input = inputOf(index, hash);
    const growths = growthOf(input, [id], pinsOf(index, input.view));
    return growths.flatMap(({ title, ids, filtered }) => (ids.length > 0 ? `${title} ${ids.length}+${filtered}` : []));
  };
  expect(counts(pinned('retry', 'log'), 'retry')).toEqual(['Needs 2+0', 'Decoration 2+0', 'Parents 1+0']);
  expect(counts(`${pinned('postman')}&visibility=public`, 'postman')).toEqual(['Used by 3+117']);
  expect(counts(pinned('base'), 'base')).toEqual(['Needs 1+0', 'Children 1+0']);
});

describe('the cells', () => {
  const ids = index.graph.nodes.map(({ id }) => id);

  it('of pinned cards stay as more are pinned, are never shared, and survive the URL', () => {
    const batches = fc.array(fc.shuffledSubarray(ids, { maxLength: 12 }), { maxLength: 5 });
    const check = fc.property(batches, (all) => {
      let pins = new Map();
      for (const batch of all) {
        const grown = withPins(index, pins, batch);
        expect([...grown].slice(0, pins.size)).toEqual([...pins]);
        pins = grown;
      }
      expect(new Set([...pins.values()].map(cellKey)).size).toBe(new Set(all.flat()).size);
      expect(pinsOf(index, parseView(formatView(patchView(parseView(''), pinsPatch(pins)))))).toEqual(pins);
    });
    fc.assert(check, { seed: 1, numRuns: 25 });
  });

  it.each([
    ['related', ids.slice(0, 100)],
    ['unrelated', Array.from({ length: 100 }, (_, at) => `other${at}`)],
  ])('of a hundred %s cards fill the shape of a screen', (_, pinned) => {
    const cells = [...withPins(index, new Map(), pinned).values()];
    expect(new Set(cells.map(({ row }) => row)).size).toBeLessThanOrEqual(19);
    expect(new Set(cells.map(({ column }) => column)).size).toBeLessThanOrEqual(6);
  });

  it('are made up for a link whose cells are damaged or shared', () => {
    const pins = pinsOf(index, parseView(`${pinned('log', 'retry', 'base', 'alone')}&cells=2.3_2.3_x_1e9.0`));
    expect(pins.get('log')).toEqual({ column: 2, row: 3 });
    expect(new Set([...pins.values()].map(cellKey)).size).toBe(4);
  });

  it('of other cards are passed over by one that is moved', () => {
    const pins = pinsOf(index, parseView(`${pinned('log', 'retry')}&cells=0.0_0.1`));
    expect(steppedBy(pins, new Set(['log']), { column: 0, row: 1 })).toEqual({ column: 0, row: 2 });
    expect(droppedAt(pins, new Set(['log']), { column: 0, row: 1 })).toEqual({ column: 0, row: 2 });
  });
});
