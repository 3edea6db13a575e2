import { expect, it } from 'vitest';
import { explainChain } from '../../../src/graph/explain/chain.ts';
import { GraphIndex } from '../../../src/graph/graph-index.ts';
import { createSnapshot, readSnapshot, snapshotJson } from '../../../src/graph/index.ts';
import { idsInView } from '../../../src/graph/views/ids-in-view.ts';
import { countCallers, omittedUsersText } from '../../../src/graph/views/omitted-users.ts';
import { indexOf, inputOf, lines } from '../../support/lens-input.ts';

const index = indexOf(`
services:
  prices: { class: Prices }
  tax: { class: Tax, decorates: prices, arguments: ['@.inner'] }
  report: { class: Report, arguments: ['@tax.inner'] }
  stranger: { class: Stranger }
${lines(5, (n) => `  user${n}: { class: User, arguments: ['@prices'] }`)}`);

function received(hash: string, from = index) {
  const only = idsInView(inputOf(from, hash));
  return new GraphIndex(readSnapshot(snapshotJson(createSnapshot(from.graph, { only }))));
}

it.each(['', 'lens=decoration', 'lens=decoration&select=prices&text=tax', 'lens=board&pin=tax', 'lens=aliases'])(
  'a snapshot of the view "%s" counts the callers that the sender saw, and keeps the bypass',
  (hash) => {
    const part = received(hash);
    const chain = explainChain(part, 'prices');
    expect(countCallers(chain)).toBe(5);
    expect(chain.layers[1].callers.map(({ id }) => id)).toEqual(['report']);
    expect(part.nodes.has('stranger')).toBe(false);
  },
);

it('says how many users it has left out, also after it is shared again', () => {
  const part = received('lens=board&pin=tax&pin=user0');
  expect(omittedUsersText(part, 'prices')).toBe('4 users left out of this snapshot');
  expect(omittedUsersText(received('lens=board&pin=tax', part), 'prices')).toBe('5 users left out of this snapshot');
});
