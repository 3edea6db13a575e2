import { describe, expect, test } from 'vitest';
import { chainsOf, compileMerged, compileWhole, DUMP, dumpOf, dumpXml, prioritiesOf } from '../support/dumps.ts';
import { argumentsOf, compileFiles, nodeOf, problemsOf } from '../support/projects.ts';

const SERVICES = 'config/services.yaml';
const BUNDLE = `services:
  mailer: {class: Smtp}
  retry: {class: Retry, decorates: mailer, decoration_priority: 5, arguments: ['@.inner']}
  front: {class: Front, public: true, arguments: ['@mailer']}
  clock: {class: Clock}`;
const services = (...lines: string[]) => ({ [SERVICES]: `services:\n${lines.map((line) => `  ${line}\n`).join('')}` });
const changed = (then: string[], now: string[]) => compileMerged(services(...then), services(...now), BUNDLE);
const staleIn = (graph) => Object.fromEntries(graph.nodes.flatMap(({ id, stale }) => (stale ? [[id, stale]] : [])));
const own = (priority: number) => `own: {class: Own, decorates: mailer, decoration_priority: ${priority}}`;

describe('what the config states outright', () => {
  test.each([
    ['class', '{class: A}', '{class: B}', { class: 'B' }],
    ['public', '{class: A}', '{class: A, public: true}', { public: true }],
    ['lazy', '{class: A}', '{class: A, lazy: true}', { lazy: true }],
    ['arguments', '{class: A, arguments: [1]}', '{class: A, arguments: [2]}', { arguments: [{ value: 2 }] }],
    [
      'arguments',
      '{class: A, arguments: [[1, 2]]}',
      '{class: A, arguments: [[1]]}',
      { arguments: [{ value: { items: [{}] } }] },
    ],
    [
      'arguments',
      "{class: A, arguments: ['@mailer']}",
      "{class: A, arguments: ['@clock']}",
      { arguments: [{ value: { id: 'clock' } }] },
    ],
    ['calls', '{class: A}', '{class: A, calls: [[start]]}', { calls: [{ method: 'start' }] }],
    [
      'tags',
      '{class: A, tags: [{name: t, priority: 1}]}',
      '{class: A, tags: [{name: t, priority: 2}]}',
      { tags: [{ attributes: { priority: 2 } }] },
    ],
    ['target', "'@mailer'", "'@clock'", { target: 'clock' }],
  ])('wins and is marked: %s, from %s to %s', (field, then, now, expected) => {
    const graph = changed([`a: ${then}`], [`a: ${now}`]);
    expect(nodeOf(graph, 'a')).toMatchObject(expected);
    expect(staleIn(graph)).toEqual({ a: { change: 'changed', fields: [field] } });
    expect(graph.project.dump.status).toBe('stale');
    expect(problemsOf(graph)).toEqual([`warning stale-dump ${DUMP}:1`, `info stale-dump ${SERVICES}:2`]);
    expect(graph.diagnostics[0].hint).toContain('php bin/console cache:clear');
  });

  test('a new service is added, and its tag keeps it from being called unused', () => {
    const graph = changed([], ["a: {class: A, tags: [listener], arguments: [!service {class: B}, '@clok']}"]);
    expect(staleIn(graph)).toEqual({ a: { change: 'added' } });
    expect(nodeOf(graph, 'a').unused).toBeUndefined();
    expect(nodeOf(graph, argumentsOf(graph, 'a')[0].id).class).toBe('B');
    expect(graph.diagnostics.find(({ code }) => code === 'missing-service').hint).toContain('"clock"');
  });

  test('a changed parameter is shown with its new value', () => {
    const app = (rate) => ({
      [SERVICES]: `parameters: {rate: ${rate}}\nservices: {a: {class: A, arguments: ['%rate%']}}`,
    });
    const graph = compileMerged(app(1), app(2));
    expect(graph.parameters.find(({ name }) => name === 'rate').value).toBe(2);
    expect(argumentsOf(graph, 'a')).toEqual([2]);
  });
});

describe('decorators', () => {
  test("a new one takes its place, and the dump's callers get it", () => {
    const graph = changed([], [own(0)]);
    expect(chainsOf(graph).mailer).toEqual(['own', 'retry', 'retry.inner']);
    expect(argumentsOf(graph, 'front')).toMatchObject([{ id: 'mailer' }]);
    expect(staleIn(graph)).toEqual({ own: { change: 'added' } });
  });

  test('a priority that changes the order moves its layer', () => {
    const graph = changed([own(0)], [own(9)]);
    expect(chainsOf(graph).mailer).toEqual(['retry', 'own', 'own.inner']);
    expect(staleIn(graph)).toEqual({ own: { change: 'changed', fields: ['decorates'] } });
  });

  test('a priority that keeps the order contradicts nothing', () => {
    const graph = changed([own(0)], [own(3)]);
    expect([prioritiesOf(graph, 'mailer'), graph.project.dump.status]).toEqual([[3, 5, null], 'fresh']);
  });

  test('a place among unknown priorities is said to be uncertain', () => {
    const graph = compileFiles({ ...services(own(1)), [DUMP]: dumpOf(compileWhole(services(), BUNDLE)) });
    expect(graph.diagnostics.map(({ message }) => message)).toContainEqual(expect.stringContaining('is not certain'));
  });

  test('one that no longer decorates leaves the chain, unless a compiler pass may be the reason', () => {
    const now = services('own: {class: Own}');
    expect(chainsOf(compileMerged(services(own(0)), now, BUNDLE)).mailer).toEqual(['retry', 'retry.inner']);
    const pass = { 'src/Kernel.php': "<?php $container->getDefinition('own')->setDecoratedService('mailer');" };
    expect(compileMerged(services(own(0)), { ...now, ...pass }, BUNDLE).project.dump.status).toBe('fresh');
  });
});

describe('classes', () => {
  const app = (classes: Record<string, string>) => ({
    'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src"}}}',
    ...services('_defaults: {autowire: true, autoconfigure: true}', "App\\: {resource: '../src'}"),
    ...Object.fromEntries(
      Object.entries(classes).map(([name, parameters]) => [
        `src/${name}.php`,
        `<?php namespace App; class ${name} { public function __construct(${parameters}) {} }`,
      ]),
    ),
  });

  test('a new file adds a service, and a deleted one marks it', () => {
    const graph = compileMerged(app({ Kept: '', Old: '' }), app({ Kept: '', Young: '' }));
    expect(staleIn(graph)).toEqual({ 'App\\Old': { change: 'removed' }, 'App\\Young': { change: 'added' } });
  });

  test('a class that Symfony 5 could not wire has no arguments in the dump, which is no difference', () => {
    const graph = compileFiles({
      ...app({ A: '', Data: 'string $text, A $a' }),
      'composer.lock': '{"packages": [{"name": "symfony/dependency-injection", "version": "v5.4.0"}]}',
      [DUMP]: dumpXml('<service id="App\\A" class="App\\A"/><service id="App\\Data" class="App\\Data"/>'),
    });
    expect([graph.project.dump.status, graph.diagnostics]).toEqual(['fresh', []]);
  });

  test.each([
    ['gains a parameter', 'A $a', 'B $b, A $a', ['App\\B', 'App\\A']],
    ['changes a type', 'A $a', 'B $a', ['App\\B']],
    ['loses a parameter', 'A $a, B $b', 'A $a', ['App\\A']],
  ])('a constructor that %s is wired anew', (_, then, now, ids) => {
    const graph = compileMerged(app({ A: '', B: '', User: then }), app({ A: '', B: '', User: now }));
    expect(argumentsOf(graph, 'App\\User').map(({ id }) => id)).toEqual(ids);
    expect(staleIn(graph)).toEqual({ 'App\\User': { change: 'changed', fields: ['arguments'] } });
  });
});

describe('what compiler passes do is no difference', () => {
  test.each([
    [
      'a default',
      '{class: A}',
      '<service id="a" class="A" public="true" lazy="true"><tag name="t"/><call method="m"/></service>',
    ],
    [
      'a private controller',
      '{class: A, public: false}',
      '<service id="a" class="A" public="true"><tag name="controller.service_arguments"/></service>',
    ],
    [
      'a placeholder',
      "{class: A, arguments: [~, '', [], !abstract later]}",
      `<service id="a" class="A">${'<argument>x</argument>'.repeat(5)}</service>`,
    ],
    [
      'an absent optional service',
      "{class: A, arguments: ['@?x', ['@?x', 1]], calls: [[m, ['@?x']]]}",
      '<service id="a" class="A"><argument>null</argument><argument type="collection"><argument>1</argument></argument></service>',
    ],
    [
      "a channel's logger",
      "{class: A, arguments: ['@logger']}",
      '<service id="a" class="A"><argument type="service" id="monolog.logger.mail"/></service><service id="monolog.logger.mail"/><service id="logger"/>',
    ],
    [
      "a cache pool's namespace",
      '{class: A, arguments: [mine]}',
      '<service id="a" class="A"><tag name="cache.pool"/><argument>x7Gq</argument></service>',
    ],
    ['an ignored decorator', '{class: A, decorates: x, decoration_on_invalid: ignore}', ''],
    [
      'a decorator of nothing',
      "{class: A, decorates: x, decoration_on_invalid: ~, arguments: ['@.inner']}",
      '<service id="a" class="A"><argument>null</argument></service><service id="x" alias="a"/>',
    ],
  ])('%s', (_, stated, dumped) => {
    const graph = compileFiles({ ...services(`a: ${stated}`), [DUMP]: dumpXml(dumped) });
    expect(graph.diagnostics).toEqual([]);
    expect(graph.project.dump.status).toBe('fresh');
  });
});

test('a half-typed file keeps the dump as it is, with the error on top', () => {
  const graph = changed([own(0)], ['own: {class: Own, decor']);
  expect(chainsOf(graph).mailer).toEqual(['own', 'retry', 'retry.inner']);
  expect(problemsOf(graph)).toContainEqual(expect.stringContaining(`error syntax-error ${SERVICES}`));
  expect(staleIn(graph)).toEqual({});
});
