import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  explainChain,
  GraphIndex,
  phraseText,
  predictOrder,
  snippetsFor,
  type WhatIf,
} from '../../../src/graph/index.ts';
import { tieMarks } from '../../../src/graph/views/decoration/tie-marks.ts';
import { compileOn } from '../../support/releases.ts';

interface Layer {
  priority?: number;
  within?: string[];
  around?: string[];
}

function chainOf(layers: Record<string, Layer>, version = '8.2') {
  const entries = Object.entries(layers).map(([id, { priority, within, around }]) => {
    const keys = { decoration_priority: priority, decoration_within: within, decoration_around: around };
    return `${id}: ${JSON.stringify({ class: 'Layer', decorates: 'base', arguments: ['@.inner'], ...keys })}`;
  });
  const graph = compileOn(version, ['base: { class: Base, public: true }', ...entries]);
  const index = new GraphIndex(graph);
  return { index, chain: explainChain(index, 'base'), isValid: graph.diagnostics.length === 0 };
}

function tried(layers: Record<string, Layer>, change: WhatIf, format?, version?: string) {
  const { index, chain } = chainOf(layers, version);
  const prediction = predictOrder(chain, change);
  const snippets = snippetsFor(index, prediction, format).map(({ text }) => text);
  return { verdict: prediction.verdict, summary: phraseText(prediction.summary), snippets };
}

const CLIENT = {
  retry: { priority: 10 },
  trace: { priority: 5 },
  sign: { within: ['trace', 'gone'], around: ['retry'] },
};

it('says which constraints placed a layer, and does not credit a tie to the declarations', () => {
  const { chain } = chainOf(CLIENT);
  expect(phraseText(chain.layers[1].placed)).toMatch(
    /within.*trace.* and around.*retry.*no priority, and so takes 5.*gone.*idle/,
  );
  expect(phraseText(chain.ties[0].reason)).toMatch(/within.*around.* decide/);
  expect([...tieMarks(chain).values()].map(({ label }) => label)).toEqual(['tie: see constraints', 'tie']);
});

describe('the what-if', () => {
  const tie = { a: {}, b: {} };
  const between: WhatIf = { kind: 'insert', decorates: 'base', gap: 1 };

  it('offers a constraint in place of renumbering, on 8.2 only', () => {
    expect(tried(tie, between).snippets).toEqual([
      expect.stringMatching(/decoration_within: b\n +decoration_around: a\n/),
    ]);
    expect(tried(tie, between, 'attribute').snippets[0]).toContain("#[AsDecorator('base', within: 'b', around: 'a')]");
    expect(tried(tie, between, 'php').snippets[0]).toContain("['priority' => null, 'within' => 'b', 'around' => 'a']");
    expect(tried(tie, between, 'yaml', '8.1').verdict).toBe('renumber');
  });

  it('refuses a priority or a place that contradicts a constraint', () => {
    expect(tried(CLIENT, { kind: 'priority', layer: 'sign', priority: 0 })).toMatchObject({
      verdict: 'refused',
      snippets: [],
    });
    expect(tried(CLIENT, { kind: 'move', layer: 'trace', gap: 2 })).toMatchObject({
      verdict: 'refused',
      summary: expect.stringContaining('sign'),
    });
  });

  it('says which layers follow a new priority', () => {
    expect(tried(CLIENT, { kind: 'priority', layer: 'trace', priority: 8 }).summary).toMatch(/take.*sign.* along/);
  });

  it('promises only what the compiler then does', () => {
    const ids = ['a', 'b', 'c', 'd'];
    const names = fc.option(fc.subarray(ids, { maxLength: 1 }), { nil: undefined, freq: 2 });
    const layer = fc.record({
      priority: fc.option(fc.integer({ min: 0, max: 1 }), { nil: undefined, freq: 2 }),
      within: names,
      around: names,
    });
    const change = fc.oneof(
      fc.record({ kind: fc.constant('move'), layer: fc.constantFrom(...ids), gap: fc.nat(3) }),
      fc.record({
        kind: fc.constant('priority'),
        layer: fc.constantFrom(...ids),
        priority: fc.integer({ min: -1, max: 2 }),
      }),
      fc.record({ kind: fc.constant('insert'), decorates: fc.constant('base'), gap: fc.nat(4) }),
    );
    const property = fc.property(
      fc.record({ a: layer, b: layer, c: layer, d: layer }),
      change,
      fc.boolean(),
      (layers, asked, isFirst) => {
        const { chain, isValid } = chainOf(layers);
        const prediction = isValid && predictOrder(chain, asked);
        fc.pre(prediction && prediction.verdict !== 'refused');
        const { changes, added, order } = prediction;
        const edited = { ...layers };
        for (const { layer, priority, placement } of changes)
          edited[layer.id] = placement ?? { ...layers[layer.id], priority };
        const fresh = added && { fresh: added.placement ?? { priority: added.priority } };
        const after = chainOf(isFirst ? { ...fresh, ...edited } : { ...edited, ...fresh });
        expect(after.isValid).toBe(true);
        const decorators = (list) => list.slice(0, -1).map(({ name = 'fresh', priority }) => `${name} ${priority}`);
        expect(decorators(after.chain.layers)).toEqual(
          decorators(order.map(({ layer, priority }) => ({ name: layer?.name, priority }))),
        );
      },
    );
    fc.assert(property, { seed: 11, numRuns: 200 });
  });
});
