import { describe, expect, test } from 'vitest';
import { argumentsOf, compileFiles, nodeOf, problemsOf } from '../support/projects.ts';
import {
  appFiles,
  bundle,
  bundleWithPass,
  compileApp,
  idsOf,
  kitClass,
  PACKAGE,
  parameterOf,
  plain,
} from './support.ts';

const add = (id: string, className = 'ArrayObject') => `$container->register('${id}', '${className}');`;
const kernel = (body: string, heading = '') => ({
  'src/Kernel.php': `<?php namespace App; class Kernel extends \\Symfony\\Component\\HttpKernel\\Kernel ${heading} {
    use \\Symfony\\Bundle\\FrameworkBundle\\Kernel\\MicroKernelTrait; ${body} }`,
});

describe('which bundles there are', () => {
  const two = { ...bundle({ load: add('kit') }), ...bundle({ name: 'Tool', load: add('tool') }) };

  test.each([
    ['dev', ['kit', 'tool']],
    ['prod', ['kit']],
  ])('bundles.php is evaluated, for %s', (environment, ids) => {
    const list = `<?php use Acme\\{KitBundle as K, ToolBundle}; $all = ['all' => true];
      return [K::class => $all, /* Acme\\GoneBundle::class => $all, */ ToolBundle::class => $all + ['prod' => false]];`;
    expect(idsOf(compileApp({ ...two, 'config/bundles.php': list }, [], { environment }))).toEqual(ids);
  });

  test("the kernel's own registerBundles() comes before that file", () => {
    const files = { ...two, ...kernel('function registerBundles(): iterable { yield new \\Acme\\ToolBundle(); }') };
    expect(idsOf(compileApp(files))).toEqual(['tool']);
  });

  test('a bundle comes after those that it requires, and an optional one may be missing', () => {
    const requiring = kitClass(
      'KitBundle',
      `use Symfony\\Component\\DependencyInjection\\Kernel\\RequiredBundle;
      #[RequiredBundle(ToolBundle::class), RequiredBundle(GoneBundle::class, ignoreOnInvalid: true)]
      class KitBundle extends \\Symfony\\Component\\HttpKernel\\Bundle\\Bundle {}`,
    );
    const graph = compileApp({ ...two, ...requiring });
    expect([idsOf(graph), problemsOf(graph)]).toEqual([['tool', 'kit'], []]);
  });

  test('one that may be registered has conditional services', () => {
    const list = `<?php return [Acme\\KitBundle::class => ['all' => (bool) getenv('KIT')]];`;
    expect(idsOf(compileApp({ ...two, 'config/bundles.php': list }))).toEqual(['kit?']);
  });

  test('one that is not installed is a warning and a gap, and what it might declare is not taken to be absent', () => {
    const graph = compileApp(bundleWithPass(`if (!$container->has('mailer')) ${add('null_mailer')}`), ['Kit', 'Gone']);
    expect(problemsOf(graph)).toEqual(['warning incomplete config/bundles.php:1']);
    expect(graph.gaps).toMatchObject([{ kind: 'not-installed', subject: 'Acme\\GoneBundle' }]);
    expect(idsOf(graph)).toEqual(['null_mailer?']);
  });

  test('config for an extension that is not found is a gap', () => {
    const graph = compileApp({ ...two, 'config/packages/all.yaml': 'kit: ~\nmailer: ~' });
    expect(graph.gaps).toEqual([{ kind: 'not-followed', subject: 'the extension "mailer"' }]);
  });

  test('a bundles.php that does not parse is a gap', () => {
    const graph = compileApp({
      'config/bundles.php': '<?php return [',
      'config/services.yaml': 'services: {a: {class: A}}',
    });
    expect([idsOf(graph), graph.gaps]).toMatchObject([
      ['a'],
      [{ kind: 'not-followed', subject: 'config/bundles.php' }],
    ]);
  });
});

describe('the order of loading', () => {
  const decorator = (id: string) => `$container->register('${id}', 'A')->setDecoratedService('core');`;

  test("of decorators in a tie, the app's is innermost, and then the bundles' in their order", () => {
    const graph = compileApp(
      {
        ...bundle({ load: add('core') + decorator('kit') }),
        ...bundle({ name: 'Tool', load: decorator('tool') }),
        'config/services.yaml': 'services: {own: {class: A, decorates: core}}',
      },
      ['Kit', 'Tool'],
    );
    expect(graph.chains[0].layers.map(({ service }) => service)).toEqual(['tool', 'kit', 'own', 'own.inner']);
  });

  test("the app's services and parameters win over a bundle's", () => {
    const graph = compileApp({
      ...bundle({ load: `${add('a')} $container->setParameter('p', 'kit');` }),
      'config/services.yaml': 'parameters: {p: own}\nservices: {a: {class: SplStack}}',
    });
    expect(nodeOf(graph, 'a')).toMatchObject({ class: 'SplStack', replaced: [{ class: 'ArrayObject' }] });
    expect(parameterOf(graph, 'p')).toBe('own');
  });

  test("an extension does not see another's services", () => {
    const files = {
      ...bundle({ load: add('a') }),
      ...bundle({ name: 'Tool', load: `if ($container->has('a')) ${add('b')}` }),
    };
    expect(idsOf(compileApp(files, ['Kit', 'Tool']))).toEqual(['a']);
  });

  test("prepended config comes before the app's", () => {
    const graph = compileApp(
      {
        ...bundle({
          options: `$root->children()->scalarNode('a')->end()->scalarNode('b')`,
          load: `$container->setParameter('config', $config);`,
        }),
        ...bundle({
          name: 'Tool',
          prepend: `$container->prependExtensionConfig('kit', ['a' => 'tool', 'b' => 'tool']);`,
        }),
        'config/packages/kit.yaml': 'kit: {b: "%kernel.environment%"}',
      },
      ['Kit', 'Tool'],
    );
    expect(parameterOf(graph, 'config')).toEqual({ a: 'tool', b: 'dev' });
  });

  test('a kernel that reads no file has none read for it, unless it cannot be followed', () => {
    const idsWith = (body: string) =>
      idsOf(
        compileApp(
          {
            ...kernel(`function configureContainer($c) { ${body} }`),
            'config/services.yaml': 'services: {a: {class: A}}',
          },
          [],
        ),
      );
    expect([idsWith(''), idsWith('set_up($c);')]).toEqual([[], ['a']]);
  });

  test("the kernel's folder may lie below Composer's", () => {
    const { 'config/bundles.php': list, ...others } = appFiles(bundle({ load: add('kit') }));
    const graph = compileFiles({
      ...others,
      'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'modern/src/' } } }),
      'modern/src/Kernel.php': kernel('function getProjectDir() { return dirname(__DIR__); }')['src/Kernel.php'],
      'modern/config/bundles.php': list,
      'modern/config/services.yaml': 'services: {own: {class: A}}',
    });
    expect(idsOf(graph)).toEqual(['own', 'kit']);
  });

  test("the kernel's configureContainer() may stand in a trait of the app", () => {
    const graph = compileApp(
      {
        'src/Kernel.php': `<?php namespace App; class Kernel extends \\Symfony\\Component\\HttpKernel\\Kernel { use Own; }`,
        'src/Own.php': `<?php namespace App; trait Own { use \\Symfony\\Bundle\\FrameworkBundle\\Kernel\\MicroKernelTrait;
          function configureContainer($c) { $c->import('../config/'.$this->environment.'.yaml'); $c->services()->set('b', 'B'); } }`,
        'config/dev.yaml': 'services: {a: {class: A}}',
        'config/services.yaml': 'services: {unread: {class: A}}',
      },
      [],
    );
    expect(idsOf(graph)).toEqual(['a', 'b']);
  });
});

test("an import that is not beside its file is looked for in the loader's folder", () => {
  const graph = compileApp({
    ...bundle({ load: `$loader->load('store/main.yaml');` }),
    [`${PACKAGE}/config/store/main.yaml`]: 'imports: [{resource: store/more.yaml}]',
    [`${PACKAGE}/config/store/more.yaml`]: 'services: {a: {class: A}}',
  });
  expect(idsOf(graph)).toEqual(['a']);
});

test.each(['../src/Jobs', '../src/Jobs/*', '../src/{Jobs}/*.php'])(
  "the resource %s is looked for in the loader's folder, and one that is found nowhere is a gap",
  (resource) => {
    const graphWith = (path: string) =>
      compileApp({
        ...bundle({ load: `$loader->load('store/main.yaml');` }),
        ...kitClass('Jobs/Sweep', 'class Sweep {}'),
        [`${PACKAGE}/config/store/main.yaml`]: `services: {Acme\\${path.includes('{') ? '' : 'Jobs\\'}: {resource: '${path}'}}`,
      });
    const [found, missing] = [graphWith(resource), graphWith(resource.replace('src', 'lib'))];
    expect([idsOf(found), found.gaps]).toEqual([['Acme\\Jobs\\Sweep'], undefined]);
    expect([idsOf(missing), missing.gaps]).toMatchObject([[], [{ kind: 'not-followed', subject: 'acme/kit' }]]);
  },
);

test('an AbstractBundle configures and loads itself', () => {
  const graph = compileApp({
    ...kitClass(
      'KitBundle',
      `use function Symfony\\Component\\DependencyInjection\\Loader\\Configurator\\service;
      class KitBundle extends \\Symfony\\Component\\HttpKernel\\Bundle\\AbstractBundle {
        function configure($definition) { $definition->import('../config/options.php'); }
        function loadExtension(array $config, ContainerConfigurator $configurator, ContainerBuilder $container) {
          $configurator->import('../config/services.yaml');
          $configurator->services()->set('b', 'B')->args([service('a'), $config['size']]);
          $container->getDefinition('b')->addArgument(true);
        }
      }`,
    ),
    [`${PACKAGE}/config/options.php`]: `<?php return fn ($d) => $d->rootNode()->children()->integerNode('size')->defaultValue(3);`,
    [`${PACKAGE}/config/services.yaml`]: 'services: {a: {class: A}}',
  });
  expect(argumentsOf(graph, 'b')).toMatchObject([{ kind: 'reference', id: 'a' }, 3, true]);
  expect(nodeOf(graph, 'a')).toMatchObject({ provider: 'vendor', source: { file: `${PACKAGE}/config/services.yaml` } });
});

describe('compiler passes', () => {
  const handlers = {
    'src/One.php': '<?php namespace App; class One implements \\Acme\\Handler {}',
    'src/Two.php': '<?php namespace App; #[\\Acme\\AsHandler(rank: 5)] class Two {}',
    'config/services.yaml': 'services: {_defaults: {autoconfigure: true}, App\\: {resource: ../src}}',
    ...kitClass('Handler', 'interface Handler {}'),
    ...kitClass('AsHandler', 'class AsHandler { function __construct(public readonly int $rank = 0) {} }'),
  };

  test('a pass sees the tags that autoconfiguration gives by type and by attribute', () => {
    const load = `${add('bus')} $container->registerForAutoconfiguration(\\Acme\\Handler::class)->addTag('handler');
      $container->registerAttributeForAutoconfiguration(\\Acme\\AsHandler::class,
        static fn (ChildDefinition $d, $attribute) => $d->addTag('handler', ['priority' => $attribute->rank]));`;
    const process = `$container->getDefinition('bus')->addArgument($this->findAndSortTaggedServices('handler', $container));`;
    const graph = compileApp({ ...handlers, ...bundleWithPass(process, { load }) });
    expect(plain(argumentsOf(graph, 'bus')[0]).map(({ id }) => id)).toEqual(['App\\Two', 'App\\One']);
    expect(nodeOf(graph, 'App\\Two').tags).toMatchObject([
      { origin: { kind: 'attribute', source: { file: 'src/Two.php' } } },
    ]);
  });

  test('a plain change is followed, and has its line', () => {
    const graph = compileApp(
      bundleWithPass(`$container->getDefinition('a')->setClass('SplStack');`, { load: add('a') }),
    );
    expect(nodeOf(graph, 'a')).toMatchObject({ class: 'SplStack', origins: { class: { source: { line: 3 } } } });
    expect(nodeOf(graph, 'a').alteredBy).toBeUndefined();
  });

  test.each([`$container->getDefinition('a')->setClass(getenv('X'));`, `tune($container->getDefinition('a'));`])(
    'a change that cannot be followed names the pass: %s',
    (process) => {
      const graph = compileApp(bundleWithPass(process, { load: add('a') }));
      expect(nodeOf(graph, 'a')).toMatchObject({
        class: 'ArrayObject',
        alteredBy: [{ by: 'Acme\\KitPass', source: { line: 3 } }],
      });
    },
  );

  test('a late pass sees parents merged in', () => {
    const load = `${add('base', 'SplStack')} $container->setDefinition('a', new ChildDefinition('base'));`;
    const process = `$container->setParameter('seen', $container->getDefinition('a')->getClass());`;
    const seenBy = (placing) => parameterOf(compileApp(bundleWithPass(process, { load, placing })), 'seen');
    expect([seenBy(''), seenBy(', PassConfig::TYPE_BEFORE_REMOVING')]).toEqual([null, 'SplStack']);
  });

  test('a kernel may be a pass itself', () => {
    const heading = 'implements \\Symfony\\Component\\DependencyInjection\\Compiler\\CompilerPassInterface';
    const own = kernel(`function process($container) { $container->getDefinition('a')->setPublic(true); }`, heading);
    expect(nodeOf(compileApp({ ...bundle({ load: add('a') }), ...own }), 'a').public).toBe(true);
  });

  test("a definition as an argument is its owner's, and may still be changed", () => {
    const load = `$container->register('a', 'A')->addArgument($inner = new Definition('B')); $inner->addArgument(1);`;
    const graph = compileApp(bundle({ load }));
    const [{ id }] = argumentsOf(graph, 'a');
    expect([nodeOf(graph, id).owner, argumentsOf(graph, id)]).toEqual(['a', [1]]);
  });
});

test("vendor code gives no warnings, and the user's own still does", () => {
  const graph = compileApp({
    ...bundle({ load: `$container->register('a')->setPublic(true)->addArgument('%gone%');` }),
    'config/services.yaml': 'services: {b: {public: true}}',
  });
  expect(graph.diagnostics.map(({ ids }) => ids)).toEqual([['b']]);
});

describe('a kernel in app/AppKernel.php', () => {
  const legacy = (bundles: string) => ({
    'composer.json': '{"autoload": {"psr-4": {"": "src/"}}}',
    'app/AppKernel.php': `<?php class AppKernel extends Symfony\\Component\\HttpKernel\\Kernel {
      function registerBundles() { return [${bundles}]; }
      function registerContainerConfiguration($loader) { $loader->load($this->getRootDir().'/config/config.yml'); }
    }`,
    'app/config/config.yml': 'services: { own: { class: ArrayObject } }',
  });

  test('warns of each bundle that is not installed', () => {
    const graph = compileFiles(legacy('new Acme\\GoneBundle()'));
    expect(idsOf(graph)).toEqual(['own']);
    expect(graph.diagnostics).toMatchObject([{ code: 'incomplete', source: { file: 'app/AppKernel.php', line: 2 } }]);
    expect(graph.gaps).toMatchObject([{ kind: 'not-installed', subject: 'Acme\\GoneBundle' }]);
  });

  test("loads the config of the app's own bundle once, through its extension", () => {
    const graph = compileFiles({
      ...legacy('new ShopBundle\\ShopBundle()'),
      'src/ShopBundle/ShopBundle.php':
        '<?php namespace ShopBundle; class ShopBundle extends \\Symfony\\Component\\HttpKernel\\Bundle\\Bundle {}',
      'src/ShopBundle/DependencyInjection/ShopExtension.php': `<?php namespace ShopBundle\\DependencyInjection;
        use Symfony\\Component\\{Config\\FileLocator, DependencyInjection\\Loader\\YamlFileLoader, HttpKernel};
        class ShopExtension extends HttpKernel\\DependencyInjection\\Extension { function load(array $configs, $container) {
          (new YamlFileLoader($container, new FileLocator(__DIR__.'/../Resources/config')))->load('services.yml');
        } }`,
      'src/ShopBundle/Resources/config/services.yml': 'services: { cart: { class: ArrayObject } }',
      'src/ShopBundle/Resources/config/unused.yml': 'services: { unused: { class: ArrayObject } }',
    });
    expect(idsOf(graph).sort()).toEqual(['cart', 'own']);
    expect(graph.gaps).toBeUndefined();
  });
});

describe("an extension's config in XML", () => {
  const options = `$root->fixXmlConfig('host')->children()
    ->integerNode('max_size')->end()->arrayNode('hosts')->scalarPrototype()->end()->end()
    ->arrayNode('pool')->children()->booleanNode('shared')->end()->scalarNode('value')->end()`;
  const compileWith = (namespace: string) =>
    compileApp({
      ...bundle({ options, load: "$container->setParameter('config', $config);" }),
      'config/packages/kit.xml': `<container xmlns="http://symfony.com/schema/dic/services" xmlns:k="${namespace}">
        <k:config max-size="3"><k:host>a</k:host><k:host>b</k:host><k:pool shared="true"> main </k:pool></k:config>
      </container>`,
    });

  test('is read as its YAML would be', () => {
    const graph = compileWith('http://example.org/schema/dic/kit');
    expect(parameterOf(graph, 'config')).toEqual({
      max_size: 3,
      hosts: ['a', 'b'],
      pool: { shared: true, value: 'main' },
    });
    expect(graph.gaps).toBeUndefined();
  });

  test('is a gap where the namespace does not tell the extension', () => {
    expect(compileWith('urn:acme:tools').gaps).toMatchObject([
      { kind: 'not-followed', subject: 'the extension "tools"' },
    ]);
  });
});
