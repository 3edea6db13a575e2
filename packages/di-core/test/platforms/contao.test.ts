import { expect, test } from 'vitest';
import { compileFiles, nodeOf } from '../support/projects.ts';

const bundle = (name: string, config: string) => ({
  [`vendor/acme/${name}/src/Plugin.php`]: `<?php namespace ${name};
    use Contao\\ManagerPlugin\\Bundle\\Config\\BundleConfig;
    class Plugin {
      function getBundles($parser) { return [BundleConfig::create(${name}Bundle::class)${config}]; }
      function registerContainerConfiguration($loader, $config) { $loader->load('@${name}Bundle/config/extra.yaml'); }
    }`,
  [`vendor/acme/${name}/src/${name}Bundle.php`]: `<?php namespace ${name};
    class ${name}Bundle extends \\Symfony\\Component\\HttpKernel\\Bundle\\Bundle {
      function getPath() { return dirname(__DIR__); }
      function build($container) { $container->register('last', '${name}'); }
    }`,
  [`vendor/acme/${name}/config/extra.yaml`]: `services:\n  ${name}.extra: { class: ArrayObject }`,
});
const site = (configOfA: string) => ({
  'composer.json': '{"require": {"contao/manager-bundle": "*"}, "autoload": {"psr-4": {"App\\\\": "src/"}}}',
  'vendor/composer/installed.json': JSON.stringify({
    packages: ['A', 'B'].map((name) => ({
      name: `acme/${name}`,
      autoload: { 'psr-4': { [`${name}\\`]: 'src/' } },
      extra: { 'contao-manager-plugin': `${name}\\Plugin` },
    })),
  }),
  ...bundle('A', configOfA),
  ...bundle('B', ''),
});

test('the manager plugins name the bundles, their order, and config of their own', () => {
  expect(nodeOf(compileFiles(site('')), 'last').class).toBe('B');
  const graph = compileFiles(site('->setLoadAfter([\\B\\BBundle::class])'));
  expect(nodeOf(graph, 'last').class).toBe('A');
  expect(nodeOf(graph, 'A.extra').source.file).toBe('vendor/acme/A/config/extra.yaml');
});

test('a bundle may be for development alone', () => {
  const files = site('->setLoadAfter([\\B\\BBundle::class])->setLoadInProduction(false)');
  expect(nodeOf(compileFiles(files, { environment: 'prod' }), 'last').class).toBe('B');
});

test("a class in src/ is a service, with the tags of Contao's attributes", () => {
  const graph = compileFiles({
    ...site(''),
    'src/Listener.php': `<?php namespace App;
      use Contao\\CoreBundle\\DependencyInjection\\Attribute\\{AsCallback, AsHook};
      #[AsHook('parseTemplate', priority: 5)] class Listener {
        function __invoke() {}
        #[AsCallback('tl_page', 'config.onload')] function onLoad() {}
      }`,
  });
  expect(nodeOf(graph, 'App\\Listener').tags.map(({ name, attributes }) => [name, attributes])).toEqual([
    ['contao.hook', { hook: 'parseTemplate', priority: 5 }],
    ['contao.callback', { table: 'tl_page', target: 'config.onload', method: 'onLoad' }],
  ]);
});

function siteWithPlugin(getExtensionConfig: string) {
  return compileFiles({
    ...site(''),
    'config/config.yaml': 'a: { id: written }',
    'vendor/acme/A/src/DependencyInjection/AExtension.php': `<?php namespace A\\DependencyInjection;
      class AExtension extends \\Symfony\\Component\\DependencyInjection\\Extension\\Extension {
        function load(array $configs, $container) { foreach ($configs as $it) $container->register($it['id'], 'A'); }
      }`,
    'src/ContaoManager/Plugin.php': `<?php namespace App\\ContaoManager;
      class Plugin { function getExtensionConfig($name, array $configs, $container) { ${getExtensionConfig} } }`,
  });
}

test("a plugin may rewrite an extension's config", () => {
  const graph = siteWithPlugin("if ($name === 'a') $configs[] = ['id' => 'added']; return $configs;");
  expect(['written', 'added'].map((id) => nodeOf(graph, id).class)).toEqual(['A', 'A']);
  expect(graph.gaps.map(({ subject }) => subject)).not.toContain('App\\ContaoManager\\Plugin');
});

test('where its answer is not known, the written config counts and the plugin is a gap', () => {
  const graph = siteWithPlugin('return unserialize(getenv($name));');
  expect(nodeOf(graph, 'written').class).toBe('A');
  expect(graph.gaps).toEqual(
    expect.arrayContaining([expect.objectContaining({ kind: 'not-followed', subject: 'App\\ContaoManager\\Plugin' })]),
  );
});
