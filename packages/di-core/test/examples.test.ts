import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { DEPENDENCY_EDGE_KINDS, STRUCTURAL_EDGE_KINDS } from '../src/graph/edge-kinds.ts';
import { ORIGIN_KINDS } from '../src/model/origin.ts';
import { chainsOf, prioritiesOf } from './support/dumps.ts';
import { argumentsOf, compilePath, nodeOf } from './support/projects.ts';

const example = (name: string, options = {}) =>
  compilePath(fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url)), options);

describe('the shop', () => {
  const dev = example('shop');
  const prod = example('shop', { environment: 'prod' });

  test.each([{ environment: 'dev' }, { environment: 'prod' }, { strict: true }])(
    'has only the problems that it is meant to show, with %o',
    (options) => {
      const graph = example('shop', options);
      expect(graph.diagnostics.map(({ code, ids }) => `${code} ${ids?.[0]}`).sort()).toEqual([
        'bypassed-decorator App\\Checkout\\Invoices',
        'bypassed-decorator report',
        'bypassed-decorator report',
        'bypassed-decorator report.legacy',
        'runs-twice order.placed_subscriber',
      ]);
      expect(graph.nodes.filter(({ kind }) => kind === 'service').length).toBeGreaterThanOrEqual(60);
    },
  );

  test('has five decorators with a tie, and a consumer that bypasses three', () => {
    expect(prioritiesOf(dev, 'pricing')).toEqual([-10, 0, 0, 5, 20, null]);
    expect(argumentsOf(dev, 'report')).toContainEqual({ kind: 'reference', id: chainsOf(dev).pricing[3] });
  });

  test('differs between dev and prod', () => {
    const layers = (graph) => chainsOf(graph)['App\\Catalog\\SqlCatalog'].slice(0, 2);
    expect(layers(prod)).toEqual(layers(dev).reverse());
    expect(nodeOf(prod, 'store').class).not.toBe(nodeOf(dev, 'store').class);
  });

  test('has three levels of parents, and deprecated aliases', () => {
    const parents = ['notifier.order_placed', 'notifier.customer', 'notifier.email'].map(
      (id) => nodeOf(dev, id).parent,
    );
    expect(parents).toEqual(['notifier.customer', 'notifier.email', 'notifier.base']);
    expect(nodeOf(dev, 'basket').deprecated.version).toBe('2.0');
    expect(nodeOf(dev, 'price_calculator').droppedDeprecation.version).toBe('2.3');
  });

  test('shows each origin of a fact and each kind of edge, and has the class of each service', () => {
    const origins = new Set(
      [...JSON.stringify(dev).matchAll(/"kind":"(\w+)",(?:"via":"[^"]*",)?"source"/g)].map(([, kind]) => kind),
    );
    expect([...origins].sort()).toEqual(ORIGIN_KINDS.filter((kind) => kind !== 'dump').sort());
    const edges = new Set(dev.edges.map(({ kind }) => kind));
    expect([...edges].sort()).toEqual([...STRUCTURAL_EDGE_KINDS, ...DEPENDENCY_EDGE_KINDS].sort());
    expect(dev.nodes.filter((node) => node.class?.startsWith('App\\') && !node.classSource)).toEqual([]);
  });
});

test.each([{}, { strict: true }])(
  'the broken example shows each mistake once, with a line and a hint: %o',
  (options) => {
    const { diagnostics, chains } = example('broken', options);
    expect(diagnostics.map(({ code, ids, source }) => `${code} ${ids?.[0] ?? source.file}`).sort()).toEqual([
      'abstract-reference reminders',
      'autowire-failed App\\Uploader',
      'circular-parameter config/cycles.yaml',
      'circular-reference alerts.loud',
      'circular-reference orders',
      'circular-reference postman',
      'invalid-argument announcements',
      'invalid-argument billing_mailer',
      'invalid-argument support_mailer',
      'invalid-config digest',
      'missing-class sitemap',
      'missing-decorated mailer.loud',
      'missing-import config/services.yaml',
      'missing-parameter admin_mailer',
      'missing-parent sales_mailer',
      'missing-service newsletter',
      'syntax-error config/syntax.yaml',
      'unused-binding press_mailer',
    ]);
    expect(diagnostics.filter(({ source, hint }) => !(source.line > 0 && hint))).toEqual([]);
    expect(chains.map(({ id }) => id)).toContain('mailer');
  },
);
