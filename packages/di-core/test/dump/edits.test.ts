// Edits that a dump cannot show by itself. None may leave old wiring under a dump that is called fresh.
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dumpCaveat } from '../../src/graph/index.ts';
import { BUNDLE, DUMP, dumpXml } from '../support/dumps.ts';
import { compilePath, nodeOf, withFolder } from '../support/projects.ts';

const SERVICES = 'config/services.yaml';
const FILES = {
  'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
  'config/bundles.php':
    "<?php return [Acme\\Shop\\ShopBundle::class => ['all' => true], Acme\\Mail\\MailBundle::class => ['all' => true]];",
  'config/packages/shop.yaml': 'shop: {currency: EUR}',
  [SERVICES]: `services:
  _defaults: {autowire: true}
  App\\Prices: {public: true, arguments: {$key: k}}
  repository: {abstract: true, calls: [[setLogger, ['@logger']]]}
  App\\Products: {parent: repository}
  products: {alias: App\\Products, public: true}
`,
  'src/Prices.php':
    '<?php namespace App; class Prices { public function __construct(\\Acme\\Cache $cache, string $key) {} }',
  'src/Products.php': '<?php namespace App; class Products { public function setLogger($logger) {} }',
  [`${BUNDLE}/services.yaml`]: 'services: {cache.app: {class: Acme\\FileCache}}',
  [DUMP]: dumpXml(
    `<service id="App\\Prices" class="App\\Prices" public="true" autowire="true"><argument type="service" id="cache.app"/><argument>k</argument></service>
    <service id="repository" abstract="true" autowire="true"><call method="setLogger"><argument type="service" id="monolog.logger"/></call></service>
    <service id="App\\Products" class="App\\Products" autowire="true"><call method="setLogger"><argument type="service" id="monolog.logger"/></call></service>
    <service id="cache.app" class="Acme\\FileCache"/>
    <service id="monolog.logger" class="Monolog\\Logger"/>
    <service id="products" alias="App\\Products" public="true"/>
    <service id="logger" alias="monolog.logger"/>
    <service id="Acme\\Cache" alias="cache.app"/>
    <service id="Psr\\Log\\LoggerInterface" alias="monolog.logger"/>`,
    `<parameter key="kernel.bundles" type="collection">
      <parameter key="ShopBundle">Acme\\Shop\\ShopBundle</parameter><parameter key="MailBundle">Acme\\Mail\\MailBundle</parameter>
    </parameter>`,
  ),
  [DUMP.replace('.xml', 'Compiler.log')]: 'Pass: Resolving inheritance for "App\\Products" (parent: repository).',
};

/** The graph after one edit, made a minute after the dump. */
function edited(file: string, from = '', to = '') {
  expect(FILES[file]).toContain(from);
  return withFolder({ ...FILES, [file]: FILES[file].replace(from, to) }, (folder) => {
    const now = Date.now() / 1000;
    utimesSync(join(folder, DUMP), now, now);
    utimesSync(join(folder, file), now + 60, now + 60);
    return compilePath(folder);
  });
}
const messagesOf = (graph) => graph.diagnostics.map(({ message }) => message).join('\n');
const loggerOf = (graph) => nodeOf(graph, 'App\\Products').calls?.[0].arguments[0].value.id;

test('a dump that nothing contradicts is fresh, with a word on what could not be compared', () => {
  const graph = edited(SERVICES);
  expect([graph.project.dump.status, graph.diagnostics]).toEqual(['fresh', []]);
  expect(dumpCaveat(graph)).toMatch(/was compared with .* may still be out of date/);
});

test('a constructor’s new type is wired anew, though no class says that the old service does not fit', () => {
  const graph = edited('src/Prices.php', 'Acme\\Cache', 'Psr\\Log\\LoggerInterface');
  expect(nodeOf(graph, 'App\\Prices').arguments[0]).toMatchObject({
    value: { id: 'Psr\\Log\\LoggerInterface' },
    origin: { kind: 'autowire', via: 'Psr\\Log\\LoggerInterface' },
  });
  expect(graph.project.dump.status).toBe('stale');
});

test('a new reference in a parent’s call reaches the child', () => {
  const graph = edited(SERVICES, '@logger', '@cache.app');
  expect([graph.project.dump.status, loggerOf(graph)]).toEqual(['stale', 'cache.app']);
});

test('a typo there is a missing service', () => {
  expect(messagesOf(edited(SERVICES, '@logger', '@loger'))).toContain('"App\\Products" needs "loger"');
});

test('an alias that loses its `public` is private', () => {
  const graph = edited(SERVICES, 'Products, public: true', 'Products');
  expect([graph.project.dump.status, nodeOf(graph, 'products').public]).toEqual(['stale', undefined]);
});

test('a child that loses its parent loses the parent’s calls', () => {
  const graph = edited(SERVICES, '{parent: repository}', '~');
  expect([graph.project.dump.status, nodeOf(graph, 'App\\Products').parent, loggerOf(graph)]).toEqual([
    'stale',
    undefined,
    undefined,
  ]);
});

test('a bundle that was removed or added makes the dump stale', () => {
  const removed = edited('config/bundles.php', ", Acme\\Mail\\MailBundle::class => ['all' => true]");
  const added = edited('config/bundles.php', '[Acme', "[Acme\\NewBundle::class => ['dev' => true], Acme");
  expect([removed, added].map(({ project }) => project.dump.status)).toEqual(['stale', 'stale']);
  expect(messagesOf(removed)).toContain('The dump still has the bundle "Acme\\Mail\\MailBundle"');
  expect(messagesOf(added)).toContain('The dump does not have the bundle "Acme\\NewBundle" yet');
});

test.each([
  [
    'a deleted alias',
    SERVICES,
    '  products: {alias: App\\Products, public: true}\n',
    '',
    '"products" is an alias of "App\\Products", which no file says',
  ],
  ['a deleted `public`', SERVICES, '{public: true, arg', '{arg', '"App\\Prices" is public, which no file says'],
  [
    'a deleted named argument',
    SERVICES,
    ', arguments: {$key: k}',
    '',
    '"App\\Prices" has a value for $key, which no file says',
  ],
  [
    'a deleted call',
    SERVICES,
    ", calls: [[setLogger, ['@logger']]]",
    '',
    '"App\\Products" has a call of setLogger(), which no file says',
  ],
  [
    'a bundle’s config',
    'config/packages/shop.yaml',
    'EUR',
    'CHF',
    '"config/packages/shop.yaml" is newer than the dump',
  ],
  [
    'a service file under vendor/',
    `${BUNDLE}/services.yaml`,
    'FileCache',
    'RedisCache',
    `"${BUNDLE}/services.yaml" is newer than the dump`,
  ],
])('%s cannot be told from the work of a pass, so the dump is doubted', (_, file, from, to, message) => {
  const graph = edited(file, from, to);
  expect(graph.project.dump.status).toBe('doubtful');
  expect(messagesOf(graph)).toContain(message);
  expect(graph.diagnostics[0].hint).toContain('The dump may be out of date');
});

test('a value that only the dump has is not called autowired', () => {
  const graph = edited(SERVICES, ', arguments: {$key: k}', '');
  expect(nodeOf(graph, 'App\\Prices').arguments[1]).toMatchObject({ value: 'k', origin: { kind: 'dump' } });
});
