import { expect, test } from 'vitest';
import { compileFiles, nodeOf, problemsOf } from '../support/projects.ts';

const extension = (key: string, manifest = {}, services = '') => ({
  [`packages/${key}/composer.json`]: JSON.stringify({
    name: `acme/${key}`,
    type: 'typo3-cms-extension',
    autoload: { 'psr-4': { 'Acme\\': 'Classes' } },
    ...manifest,
  }),
  [`packages/${key}/Configuration/Services.yaml`]: `services:\n  ${services || `shared: { class: ${key} }`}`,
});
const site = { 'composer.json': '{"require": {"typo3/cms-core": "^13"}}' };
const withClass = (body: string) =>
  compileFiles({
    ...site,
    ...extension('shop', {}, 'Acme\\Cart: { autowire: true, autoconfigure: true }\n  Acme\\Prices: ~'),
    'packages/shop/Classes/Prices.php': '<?php namespace Acme; class Prices {}',
    'packages/shop/Classes/Cart.php': `<?php namespace Acme; class Cart { ${body} }`,
  });

test('an extension loads after those that it requires', () => {
  const graph = compileFiles({ ...site, ...extension('a', { require: { 'acme/b': '*' } }), ...extension('b') });
  expect(graph.project.platform).toBe('typo3');
  expect(nodeOf(graph, 'shared').class).toBe('a');
  expect(problemsOf(graph)).toEqual(['warning incomplete composer.json:1']);
});

test('#[AsEventListener] gives its tag', () => {
  const graph = withClass("#[\\TYPO3\\CMS\\Core\\Attribute\\AsEventListener('cart', after: 'tax')] function on($e) {}");
  expect(nodeOf(graph, 'Acme\\Cart').tags).toMatchObject([
    { name: 'event.listener', attributes: { identifier: 'cart', after: 'tax', method: 'on' } },
  ]);
});

test('inject methods are called, and a logger comes from the log manager', () => {
  const graph = withClass(
    'function __construct(\\Psr\\Log\\LoggerInterface $log) {} function injectPrices(Prices $p) {}',
  );
  const cart = nodeOf(graph, 'Acme\\Cart');
  expect(cart.calls).toMatchObject([{ method: 'injectPrices', arguments: [{ value: { id: 'Acme\\Prices' } }] }]);
  expect(nodeOf(graph, cart.arguments[0].value.id).class).toBe('TYPO3\\CMS\\Core\\Log\\Logger');
});

test("a provider's factories and extensions are services, and Services.php may add a rule", () => {
  const extra = { 'typo3/cms': { Package: { serviceProvider: 'Acme\\Provider' } } };
  const graph = compileFiles({
    ...site,
    ...extension('shop', { extra }, 'Acme\\Cart: { autoconfigure: true }'),
    'packages/shop/Classes/Cart.php': '<?php namespace Acme; class Cart {}',
    'packages/shop/Classes/Provider.php': `<?php namespace Acme; class Provider {
      function getFactories() { return ['prices' => self::makePrices(...)]; }
      function getExtensions() { return ['prices' => [static::class, 'addTax']]; }
      static function makePrices($c): \\ArrayObject {}
      static function addTax($c, $prices): \\ArrayObject {}
    }`,
    'packages/shop/Configuration/Services.php': `<?php return function ($configurator, $builder) {
      $builder->registerForAutoconfiguration(Acme\\Cart::class)->addTag('cart');
    };`,
  });
  expect(graph.chains[0].layers.map(({ service }) => nodeOf(graph, service).factory.method)).toEqual([
    'addTax',
    'makePrices',
  ]);
  expect(nodeOf(graph, 'Acme\\Cart').tags).toMatchObject([{ name: 'cart' }]);
});

test('a classic site says that all its extensions are taken as active', () => {
  const graph = compileFiles({ ...site, ...extension('a'), 'typo3conf/PackageStates.php': '<?php return [];' });
  expect(graph.gaps.map(({ kind }) => kind)).toEqual(['not-installed', 'assumed']);
});
