import type { CompileOptions } from '../../src/projects/index.ts';
import { compileFiles, type Files } from '../support/projects.ts';

const USES =
  `use Symfony\\Component\\DependencyInjection\\{Alias, ChildDefinition, ContainerBuilder, Definition, Reference};
use Symfony\\Component\\DependencyInjection\\Compiler\\{CompilerPassInterface, PassConfig, PriorityTaggedServiceTrait};
use Symfony\\Component\\DependencyInjection\\Loader\\{Configurator\\ContainerConfigurator, PhpFileLoader, YamlFileLoader};
use Symfony\\Component\\Config\\{FileLocator, Definition\\Builder\\TreeBuilder};`.replaceAll('\n', ' ');

export const PACKAGE = 'vendor/acme/kit';

/** A class of the installed package, whose `code` starts on line 2. */
export function kitClass(name: string, code: string): Files {
  const namespace = ['Acme', ...name.split('/').slice(0, -1)].join('\\');
  return { [`${PACKAGE}/src/${name}.php`]: `<?php namespace ${namespace}; ${USES}\n${code}` };
}

/** The bundle `name`, whose extension runs `load` from line 3 on, with `$config`, `$container` and `$loader`. */
export function bundle({ name = 'Kit', load = '', build = '', options = '', prepend = '' }): Files {
  return {
    ...kitClass(
      `${name}Bundle`,
      `class ${name}Bundle extends \\Symfony\\Component\\HttpKernel\\Bundle\\Bundle {
        function build(ContainerBuilder $container) { ${build} }
      }`,
    ),
    ...kitClass(
      `DependencyInjection/${name}Extension`,
      `class ${name}Extension extends \\Symfony\\Component\\DependencyInjection\\Extension\\Extension implements \\Symfony\\Component\\Config\\Definition\\ConfigurationInterface { function load(array $configs, ContainerBuilder $container) { $config = $this->processConfiguration($this, $configs); $loader = new YamlFileLoader($container, new FileLocator(__DIR__.'/../../config'));
        ${load} }
        function prepend(ContainerBuilder $container) { ${prepend} }
        function getConfigTreeBuilder() { $tree = new TreeBuilder('kit'); $root = $tree->getRootNode(); ${options}; return $tree; }
      }`,
    ),
  };
}

/** A bundle that adds one compiler pass, whose `process` starts on line 3. */
export function bundleWithPass(process: string, { load = '', placing = '' } = {}): Files {
  return {
    ...bundle({ load, build: `$container->addCompilerPass(new KitPass()${placing});` }),
    ...kitClass(
      'KitPass',
      `class KitPass implements CompilerPassInterface { use PriorityTaggedServiceTrait; function process(ContainerBuilder $container) {\n${process} } }`,
    ),
  };
}

export function appFiles(files: Files, bundles = ['Kit']): Files {
  const kit = { name: 'acme/kit', 'install-path': '../acme/kit', autoload: { 'psr-4': { 'Acme\\': 'src/' } } };
  return {
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }),
    'vendor/composer/installed.json': JSON.stringify({ packages: [kit] }),
    'config/bundles.php': `<?php return [${bundles.map((name) => `Acme\\${name}Bundle::class => ['all' => true]`).join(', ')}];`,
    ...files,
  };
}

export function compileApp(files: Files, bundles = ['Kit'], options: CompileOptions = {}) {
  return compileFiles(appFiles(files, bundles), options);
}

/** The services and aliases, with a '?' after each conditional one. */
export function idsOf(graph): string[] {
  return graph.nodes
    .filter(({ kind, id }) => ['service', 'alias'].includes(kind) && id !== 'service_container')
    .map(({ id, conditional }) => (conditional ? `${id}?` : id));
}

export function plain(value) {
  if (value?.kind !== 'array') return value;
  const entries = value.items.map((item) => [item.key, plain(item.value)]);
  return entries.every(([key], at) => key === at) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

export function parameterOf(graph, name: string) {
  return plain(graph.parameters.find((parameter) => parameter.name === name)?.value);
}
