import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isOrderAssumed } from '../../src/graph/query/unknowns.ts';
import { compileFiles, compilePath, nodeOf, problemsOf, withFolder } from '../support/projects.ts';

const layer = (id: string, priority = 0) =>
  `${id}: { class: ArrayObject, decorates: totals, decoration_priority: ${priority} }`;
const plugin = (folder: string, { services = '', body = '', manifest = {} } = {}) => {
  const name = folder.split('/').at(-1);
  return {
    [`${folder}/composer.json`]: JSON.stringify({
      name: `acme/${name}`,
      type: 'shopware-platform-plugin',
      autoload: { 'psr-4': { [`${name}\\`]: 'src/' } },
      extra: { 'shopware-plugin-class': `${name}\\${name}` },
      ...manifest,
    }),
    [`${folder}/src/${name}.php`]: `<?php namespace ${name}; class ${name} extends \\Shopware\\Core\\Framework\\Plugin { ${body} }`,
    [`${folder}/src/Resources/config/services.yaml`]: `services:\n  ${services || layer(name)}`,
  };
};
const platform = (root: string) => ({
  [`${root}vendor/composer/installed.json`]: JSON.stringify({
    packages: [{ name: 'shopware/core', autoload: { 'psr-4': { 'Shopware\\Core\\': '' } } }],
  }),
  [`${root}vendor/shopware/core/Checkout/Checkout.php`]:
    '<?php namespace Shopware\\Core\\Checkout; class Checkout extends \\Shopware\\Core\\Framework\\Bundle {}',
  [`${root}vendor/shopware/core/Checkout/Resources/config/services.yaml`]: `services:
  totals: { class: ArrayObject }
  ${layer('cached', -1000)}`,
});
const shop = (root = '') => ({
  ...platform(root),
  [`${root}composer.json`]: '{"type": "project", "require": {"shopware/core": "*"}}',
  [`${root}config/bundles.php`]: "<?php return [Shopware\\Core\\Checkout\\Checkout::class => ['all' => true]];",
});
const metadata = (name: string, path: string, namespace: string) => `<parameter key="${name}" type="collection">
  <parameter key="path">/srv/${path}</parameter><parameter key="namespace">${namespace}</parameter></parameter>`;
const DUMP_WITH_A = `<?xml version="1.0"?><container xmlns="http://symfony.com/schema/dic/services"><parameters>
  <parameter key="kernel.project_dir">/srv</parameter>
  <parameter key="kernel.environment">dev</parameter>
  <parameter key="kernel.container_class">Shopware_Core_KernelDevDebugContainer</parameter>
  <parameter key="kernel.bundles" type="collection">
    <parameter key="Checkout">Shopware\\Core\\Checkout\\Checkout</parameter><parameter key="A">A\\A</parameter>
    <parameter key="DbalKernelPluginLoader">Shopware\\Core\\DbalKernelPluginLoader</parameter>
  </parameter>
  <parameter key="kernel.bundles_metadata" type="collection">
    ${metadata('Checkout', 'vendor/shopware/core/Checkout', 'Shopware\\Core\\Checkout')}
    ${metadata('A', 'custom/static-plugins/A/src', 'A')}
  </parameter></parameters><services>
  <service id="service_container" public="true" synthetic="true"/>
  <service id="cached" class="ArrayObject"><tag name="container.decorator" id="totals" inner="A.inner"/></service>
  <service id="A" class="ArrayObject"/>
  <service id="A.inner" class="ArrayObject"/>
  <service id="cached.inner" alias="A"/>
  <service id="totals" alias="cached"/>
</services></container>`;
const layersOf = (graph) => graph.chains[0].layers.map((it) => it.service).slice(0, -1);
const isTieAssumed = (graph, ...ids) =>
  isOrderAssumed(
    graph,
    ids.map((id) => nodeOf(graph, id).source),
  );

describe('the plugins of a shop', () => {
  const plugins = { ...shop(), ...plugin('custom/static-plugins/A'), ...plugin('custom/plugins/B') };

  test('all load after the platform, and a tie between two of them is only assumed', () => {
    const graph = compileFiles(plugins);
    expect(layersOf(graph)).toEqual(['cached', 'B', 'A']);
    expect(graph.gaps.map(({ kind }) => kind)).toEqual(['assumed']);
    expect([isTieAssumed(graph, 'A', 'B'), isTieAssumed(graph, 'A', 'cached')]).toEqual([true, false]);
  });

  test('load after the plugins that they require', () => {
    const graph = compileFiles({
      ...plugins,
      ...plugin('custom/static-plugins/A', { manifest: { require: { 'acme/B': '*' } } }),
    });
    expect(layersOf(graph)).toEqual(['cached', 'A', 'B']);
  });

  test('load as di-explorer.yaml says, which is then no guess', () => {
    const graph = compileFiles({ ...plugins, 'di-explorer.yaml': 'order: [B, A]' });
    expect(layersOf(graph)).toEqual(['cached', 'A', 'B']);
    expect([graph.gaps, isTieAssumed(graph, 'A', 'B')]).toEqual([undefined, false]);
  });

  test('lose their services.yaml where build() does not call its parent', () => {
    const graph = compileFiles({
      ...plugins,
      ...plugin('custom/plugins/B', { body: 'function build($container): void {}' }),
    });
    expect(layersOf(graph)).toEqual(['cached', 'A']);
  });

  test('are those that a dump lists, where there is one', () => {
    const graph = compileFiles({
      ...plugins,
      'var/cache/dev_h1/Shopware_Core_KernelDevDebugContainer.xml': DUMP_WITH_A,
    });
    expect([layersOf(graph), graph.gaps, graph.diagnostics]).toEqual([['cached', 'A'], undefined, []]);
    expect(graph.chains[0].layers.map(({ priority }) => priority)).toEqual([-1000, 0, null]);
    expect(graph.project.dump.status).toBe('fresh');
  });

  test('make that dump stale when one changes its priority', () => {
    const graph = compileFiles({
      ...plugins,
      ...plugin('custom/static-plugins/A', { services: layer('A', -1500) }),
      'var/cache/dev_h1/Shopware_Core_KernelDevDebugContainer.xml': DUMP_WITH_A,
    });
    expect([graph.project.dump.status, layersOf(graph)]).toEqual(['stale', ['A', 'cached']]);
  });

  test('may bring further bundles', () => {
    const body = 'function getAdditionalBundles($parameters): array { return [-1 => new Early\\Early()]; }';
    const graph = compileFiles({
      ...shop(),
      ...plugin('custom/plugins/B', { body }),
      'custom/plugins/B/src/Early/Early.php':
        '<?php namespace B\\Early; class Early extends \\Shopware\\Core\\Framework\\Bundle {}',
      'custom/plugins/B/src/Early/Resources/config/services.yaml': `services:\n  ${layer('early')}`,
    });
    expect(layersOf(graph)).toEqual(['cached', 'B', 'early']);
  });
});

describe('a plugin by itself', () => {
  const withPriority = (priority: number) => plugin('Mine', { services: layer('mine', priority) });
  const open = (files, beside = []) =>
    withFolder(files, (folder) => compilePath(join(folder, 'Mine'), { with: beside.map((it) => join(folder, it)) }));

  test("moves outside the platform's cache layer with its priority", () => {
    const [before, after] = [0, -1500].map((priority) =>
      open({ ...shop('shop/'), ...withPriority(priority) }, ['shop']),
    );
    expect([layersOf(before), layersOf(after)]).toEqual([
      ['cached', 'mine'],
      ['mine', 'cached'],
    ]);
    expect(['mine', 'cached'].map((id) => nodeOf(after, id).provider)).toEqual(['app', 'vendor']);
  });

  test('finds the platform in its own vendor/', () => {
    expect(layersOf(open({ ...platform('Mine/'), ...withPriority(0) }))).toEqual(['cached', 'mine']);
  });

  test('says that the platform is missing, which is no problem of its own', () => {
    const graph = open(withPriority(0));
    expect(graph.gaps).toMatchObject([{ kind: 'not-installed', subject: 'shopware/core' }]);
    expect([graph.diagnostics, graph.project.dump]).toEqual([[], undefined]);
  });
});

test('a shop that is not installed is a warning', () => {
  const graph = compileFiles({ 'composer.json': '{"type": "project", "require": {"shopware/core": "*"}}' });
  expect(problemsOf(graph)).toEqual(['warning incomplete composer.json:1']);
});

test('an entity has a repository, by the name that its definition gives', () => {
  const services = `Gift\\Wrap: { tags: [shopware.entity.definition] }
  Gift\\Card: { tags: [shopware.entity] }
  Gift\\Wrapper: { autowire: true }`;
  const graph = compileFiles({
    ...shop(),
    ...plugin('custom/plugins/Gift', { services }),
    'custom/plugins/Gift/src/Wrap.php':
      "<?php namespace Gift; class Wrap { const NAME = 'gift_wrap'; function getEntityName() { return self::NAME; } }",
    'custom/plugins/Gift/src/Card.php':
      "<?php namespace Gift; #[\\Shopware\\Core\\Framework\\DataAbstractionLayer\\Attribute\\Entity('gift_card')] class Card {}",
    'custom/plugins/Gift/src/Wrapper.php': `<?php namespace Gift;
      use Shopware\\Core\\Framework\\DataAbstractionLayer\\EntityRepository;
      class Wrapper { function __construct(EntityRepository $giftWrapRepository) {} }`,
  });
  const firstArgument = (id: string) => nodeOf(graph, id).arguments[0].value.id;
  expect(firstArgument('gift_wrap.repository')).toBe('Gift\\Wrap');
  expect(firstArgument('gift_card.repository')).toBe('gift_card.definition');
  expect(nodeOf(graph, firstArgument('Gift\\Wrapper')).target).toBe('gift_wrap.repository');
});
