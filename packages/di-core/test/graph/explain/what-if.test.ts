import { describe, expect, it } from 'vitest';
import { explainChain } from '../../../src/graph/explain/chain.ts';
import { phraseText } from '../../../src/graph/explain/phrase.ts';
import { snippetFormats, snippetsFor } from '../../../src/graph/explain/snippets.ts';
import { predictOrder } from '../../../src/graph/explain/what-if.ts';
import { indexOf } from '../../support/index-of.ts';

/** Decorators a, b, c… of `s`, declared in that order. */
function chainWith(...priorities) {
  const decorators = priorities.map(
    (priority, n) =>
      `  ${'abcdef'[n]}: {class: D, decorates: s, decoration_priority: ${priority}, arguments: ['@.inner']}`,
  );
  const index = indexOf(`services:\n  s: {class: S}\n${decorators.join('\n')}`);
  return { index, chain: explainChain(index, 's') };
}

const names = (prediction) => prediction.order.map(({ layer }) => layer?.name ?? 'new').join(' ');
const insertAt = (chain, gap) => predictOrder(chain, { kind: 'insert', decorates: 's', gap });

describe('a typed priority', () => {
  it('moves the layer', () => {
    const { chain } = chainWith(0, 5, 20);
    const prediction = predictOrder(chain, { kind: 'priority', layer: 'c', priority: -1 });
    expect(names(prediction)).toBe('c a b s');
    expect(phraseText(prediction.summary)).toBe('At priority -1, c moves from position 3 to 1, so it runs earlier.');
  });

  it('leaves a tie to the order of declaration', () => {
    const { chain } = chainWith(0, 5, 20);
    expect(names(predictOrder(chain, { kind: 'priority', layer: 'a', priority: 5 }))).toBe('b a c s');
  });
});

describe('a new decorator', () => {
  it('gets the range between its neighbours, which is open at either end', () => {
    const { chain } = chainWith(0, 5);
    expect([0, 1, 2].map((gap) => insertAt(chain, gap).range)).toEqual([
      { min: null, max: -1 },
      { min: 1, max: 4 },
      { min: 6, max: null },
    ]);
    expect(phraseText(insertAt(chain, 1).summary)).toBe('Any priority from 1 to 4 fits between a (0) and b (5).');
  });

  it('renumbers the side that takes fewer edits when nothing fits', () => {
    const { chain } = chainWith(0, 0, 0, 10);
    const prediction = insertAt(chain, 2);
    expect(prediction.verdict).toBe('renumber');
    expect(phraseText(prediction.summary)).toBe(
      'No priority fits between b (0) and a (0). Renumber 1 layer (a to 2), then use priority 1.',
    );
  });

  it('is written in the format of the project', () => {
    const { index, chain } = chainWith(0, 10);
    expect(snippetFormats(index)[0]).toBe('yaml');
    expect(snippetsFor(index, insertAt(chain, 1))[0].text).toContain('decoration_priority: 5');
  });
});

describe('an unrecorded priority', () => {
  it('is never guessed, but matters only next to the change', () => {
    const { chain } = chainWith(0, 5, 20, 30);
    chain.layers[1].priority = null;
    expect(insertAt(chain, 1)).toMatchObject({ verdict: 'unknown', added: undefined });
    expect(insertAt(chain, 3).verdict).toBe('fits');
    expect(predictOrder(chain, { kind: 'priority', layer: 'd', priority: 7 }).verdict).toBe('unknown');
    expect(names(predictOrder(chain, { kind: 'priority', layer: 'd', priority: -7 }))).toBe('d a b c s');
  });
});

it('predicts nothing for the original or for a gap that is not there', () => {
  const { chain } = chainWith(0);
  expect(predictOrder(chain, { kind: 'move', layer: 'a.inner', gap: 0 })).toBeUndefined();
  expect(insertAt(chain, 2)).toBeUndefined();
});

it('changes a vendor’s priority through a compiler pass', () => {
  const { index, chain } = chainWith(0, 10);
  index.nodes.get('a').provider = 'vendor';
  const [snippet] = snippetsFor(index, predictOrder(chain, { kind: 'move', layer: 'a', gap: 1 }));
  expect(snippet.text).toContain("$container->getDefinition('a')\n    ->setDecoratedService('s', null, 20);");
});
