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
