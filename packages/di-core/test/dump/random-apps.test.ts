import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chainsOf, compileMerged, compileWhole, dumpOf, openDump } from '../support/dumps.ts';

const RUNS = { seed: 31, numRuns: 100 };

/** A decorator wraps a service, an alias, or a decorator that comes before it. */
const decorator = fc.record({
  target: fc.nat(5),
  priority: fc.integer({ min: -2, max: 2 }),
  ownInnerName: fc.integer({ min: 0, max: 5 }).map((roll) => roll === 0),
});
const decorators = fc.array(fc.option(decorator, { freq: 4 }), { minLength: 4, maxLength: 4 });

function yamlOf(prefix: string, list, targets: string[], plainNames = false): string {
  const lines = list.flatMap((entry, at) => {
    if (!entry) return [];
    const known = [...targets, ...list.slice(0, at).flatMap((other, n) => (other ? `${prefix}${n}` : []))];
    const innerName = entry.ownInnerName && !plainNames ? `, decoration_inner_name: ${prefix}${at}.wrapped` : '';
    const decoration = `decorates: ${known[entry.target % known.length]}, decoration_priority: ${entry.priority}`;
    return `  ${prefix}${at}: {class: 'App\\${prefix}${at}', ${decoration}${innerName}, arguments: ['@.inner']}\n`;
  });
  return `services:\n${lines.join('')}`;
}

const appOf = (list, plainNames = false) => ({
  'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src"}}}',
  ...Object.fromEntries(list.map((_, at) => [`src/own${at}.php`, `<?php namespace App; class own${at} {}`])),
  'config/services.yaml': `${yamlOf('own', list, ['mailer', 'cache', 'store'], plainNames)}
  user: {class: User, public: true, arguments: ['@mailer', '@cache']}`,
});
const bundleOf = (list, plainNames = false) =>
  `${yamlOf('bundled', list, ['mailer', 'cache', 'store'], plainNames).replaceAll('App\\', 'Acme\\')}
  mailer: {class: Mailer, public: true, tags: [{name: sender}]}
  store: {class: Store}
  cache: {alias: store, public: true}`;

const wiring = (graph, withTags = true) =>
  Object.fromEntries(
    graph.nodes
      .filter((node) => node.id !== 'service_container' && node.stale?.change !== 'removed')
      .map(({ id, kind, declaredId, target, tags, ...node }) => [
        id,
        { kind, declaredId, target, public: node.public, tags: withTags && (tags ?? []).map((tag) => tag.name).sort() },
      ]),
  );

test('a dump and the files it came from give the container of those files', () => {
  const property = fc.property(decorators, decorators, (own, bundled) => {
    const whole = compileWhole(appOf(own), bundleOf(bundled));
    const merged = compileMerged(appOf(own), appOf(own), bundleOf(bundled));
    expect(merged.diagnostics).toEqual([]);
    expect(merged.chains).toEqual(whole.chains);
    expect(wiring(merged)).toEqual(wiring(whole));
  });
  fc.assert(property, RUNS);
});

test('a stale dump and the files of today give the container of those files', () => {
  const property = fc.property(decorators, decorators, decorators, (then, now, bundled) => {
    const whole = compileWhole(appOf(now, true), bundleOf(bundled));
    const merged = compileMerged(appOf(then, true), appOf(now, true), bundleOf(bundled));
    expect(chainsOf(merged)).toEqual(chainsOf(whole));
    // Which layer of a decorated decorator takes the tags depends on an order across chains that a dump does not keep.
    const isNested = [merged, whole].some(({ chains }) => chains.some(({ id }) => /^(own|bundled)/.test(id)));
    expect(wiring(merged, !isNested)).toEqual(wiring(whole, !isNested));
    const tagged = merged.nodes.filter((node) => node.tags?.some((tag) => tag.name === 'sender')).map(({ id }) => id);
    expect(tagged).toHaveLength(1);
    expect(chainsOf(merged).mailer ?? ['mailer']).toContain(tagged[0]);
  });
  fc.assert(property, RUNS);
});

test('a dump alone has the layers behind every decorated service, with no priority', () => {
  const property = fc.property(decorators, decorators, (own, bundled) => {
    const whole = compileWhole(appOf(own, true), bundleOf(bundled, true));
    const alone = openDump(dumpOf(whole));
    expect(chainsOf(alone)).toEqual(chainsOf(whole));
    expect(alone.chains.flatMap(({ layers }) => layers).filter(({ priority }) => priority !== null)).toEqual([]);
  });
  fc.assert(property, RUNS);
});
