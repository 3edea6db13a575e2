import { describe, expect, it } from 'vitest';
import { chainFor, explainChain } from '../../../src/graph/explain/chain.ts';
import { phraseText } from '../../../src/graph/explain/phrase.ts';
import { indexOf } from '../../support/index-of.ts';

const pricing = `
services:
  pricing: {class: App\\Prices, public: true}
  tax: {class: App\\Tax, decorates: pricing, decoration_priority: 5, arguments: ['@.inner']}
  audit: {class: App\\Audit, decorates: pricing, arguments: ['@.inner']}
  log: {class: App\\Log, decorates: pricing, arguments: ['@.inner']}
  cart: {class: App\\Cart, arguments: ['@pricing']}
  report: {class: App\\Report, arguments: ['@audit.inner']}
`;

describe('a chain', () => {
  it('lists its layers in call order, under their declared names', () => {
    const chain = explainChain(indexOf(pricing), 'pricing');
    expect(chain.layers.map(({ position, name, priority, role }) => [position, name, priority, role])).toEqual([
      [1, 'log', 0, 'direct'],
      [2, 'audit', 0, 'direct'],
      [3, 'tax', 5, 'direct'],
      [4, 'pricing', null, 'original'],
    ]);
    expect(chain.nested).toBe('new Log(new Audit(new Tax(new Prices())))');
  });

  it('says which declaration decided a tie', () => {
    const { ties } = explainChain(indexOf(pricing), 'pricing');
    expect(ties).toHaveLength(1);
    expect(phraseText(ties[0].reason)).toMatch(/audit was declared first \(.*:5\), log last \(.*:6\)/);
  });

  it('puts each caller at the layer that it gets', () => {
    const { layers } = explainChain(indexOf(pricing), 'pricing');
    expect(layers.map((layer) => layer.callers.map((caller) => caller.id))).toEqual([['cart'], [], ['report'], []]);
    expect(phraseText(layers[2].callers[0].reason)).toBe(
      'report is wired to audit.inner, the inner service of audit, not to pricing, so it skips 2 layers.',
    );
  });

  it('is found from any of its layers', () => {
    const index = indexOf(pricing);
    expect(['tax', 'tax.inner', 'log.inner', 'cart'].map((id) => chainFor(index, id)?.id)).toEqual([
      'pricing',
      'pricing',
      'pricing',
      undefined,
    ]);
  });

  it('sets apart layers whose priorities do not compare, and sees no tie among them', () => {
    const index = indexOf(`
services:
  redis: {class: App\\Redis}
  store: '@redis'
  on_alias: {class: App\\A, decorates: store, arguments: ['@.inner']}
  on_target: {class: App\\B, decorates: redis, arguments: ['@.inner']}
  metrics: {class: App\\C, decorates: on_alias, arguments: ['@.inner']}
  direct: {class: App\\D, arguments: ['@redis']}
`);
    const { layers, ties } = explainChain(index, 'store');
    expect(layers.map(({ name, role }) => [name, role])).toEqual([
      ['metrics', 'around-decorator'],
      ['on_alias', 'direct'],
      ['on_target', 'through-alias'],
      ['redis', 'original'],
    ]);
    expect(ties).toEqual([]);
    expect(phraseText(layers[2].callers[0].reason)).toContain('Decorating an alias wraps that name only');
  });

  it('cuts off what lies inside a decorator that drops its inner service', () => {
    const index = indexOf(`
services:
  clock: {class: App\\SystemClock}
  frozen: {class: App\\Frozen, decorates: clock}
`);
    const { layers, nested } = explainChain(index, 'clock');
    expect(layers.map(({ inner, cutOff }) => [inner, cutOff])).toEqual([
      ['dropped', false],
      [undefined, true],
    ]);
    expect(nested).toBe('new Frozen()');
  });

  it('does not accuse a decorator whose class or parent it cannot see', () => {
    const index = indexOf(`
services:
  clock: {class: App\\SystemClock}
  wired: {class: App\\Wired, decorates: clock, autowire: true}
  child: {parent: elsewhere, decorates: clock}
  wrapped: {class: App\\Wrapped, decorates: clock, arguments: [!service {class: App\\Box, arguments: ['@wrapped.inner']}]}
`);
    const { layers } = explainChain(index, 'clock');
    expect(layers.map((layer) => layer.inner)).toEqual(['received', 'unknown', 'unknown', undefined]);
    expect(layers.flatMap((layer) => layer.callers)).toEqual([]);
  });

  it('explains 10,000 layers', { tags: ['load'] }, () => {
    const decorators = Array.from(
      { length: 10_000 },
      (_, n) => `  d${n}: {class: D, decorates: s, arguments: ['@.inner']}`,
    );
    const chain = explainChain(indexOf(`services:\n  s: {class: S}\n${decorators.join('\n')}`), 's');
    expect(chain.ties[0].layers).toHaveLength(10_000);
  });
});
