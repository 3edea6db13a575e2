// A healthy app in which every service needs others, and changes to one class or one entry of it.
import fc from 'fast-check';

const pick = fc.constantFrom;
const DI = '\\Symfony\\Component\\DependencyInjection';
const CLASSES = ['A', 'B', 'C', 'D', 'E', 'Base', 'Port'];
const IDS = [...CLASSES.map((name) => `App\\${name}`), 'one', 'two', 'App\\Port $port', 'App\\A $a', 'App\\A $ab'];

export const WIRED_APP = {
  classes: {
    Port: { heading: 'interface' },
    Base: { heading: 'abstract class', ancestry: 'implements \\App\\Port' },
    A: { ancestry: 'extends \\App\\Base' },
    B: { takes: ['\\App\\A $a'] },
    C: { takes: ['\\App\\B $b', '\\App\\Port $port'] },
    D: { takes: ['\\App\\C $c', '\\App\\A $aa', 'int $size = 1'] },
    E: { takes: ['\\App\\D $d', '?\\App\\B $b = null'] },
  },
  services: {
    'App\\Port': "'@one'",
    one: "'@App\\A'",
    two: "{ class: App\\C, autowire: false, arguments: ['@App\\B', '@one'] }",
    three: "{ class: App\\B, decorates: App\\D, properties: { inner: '@.inner' } }",
    four: "{ class: App\\E, autowire: false, arguments: ['@App\\D', '@?five'] }",
  },
  kernel: { process: undefined, phase: 'optimization' },
};

const parameter = fc.oneof(
  fc
    .tuple(
      pick('', '', '?', '\\App\\E|'),
      pick(...CLASSES, 'Gone'),
      pick('$a', '$port', '$one', '$other'),
      pick('', '', ' = null'),
    )
    .map(([prefix, type, name, fallback]) => `${prefix}\\App\\${type} ${name}${fallback}`),
  pick(
    'int $size = 1',
    'int $count',
    'int $limit = \\App\\A::LIMIT',
    `#[${DI}\\Attribute\\Autowire(service: 'one')] $given`,
  ),
);

const classChange = fc.tuple(
  pick('classes'),
  pick(...CLASSES),
  fc.option(
    fc.record({
      heading: pick('class', 'class', 'class', 'final class', 'abstract class', 'interface'),
      ancestry: pick(
        '',
        '',
        'extends \\App\\Base',
        'extends \\App\\B',
        'implements \\App\\Port',
        'extends \\Acme\\Unread',
      ),
      takes: fc.option(fc.uniqueArray(parameter, { maxLength: 3, selector: (text) => /\$\w+/.exec(text)[0] })),
      limit: pick(1, 2),
    }),
  ),
);

const target = pick(...IDS.slice(0, 9), 'five');
const option = fc.oneof(
  pick('abstract: true', 'lazy: true', 'synthetic: true', 'shared: false', 'public: false', 'autowire: false'),
  pick('tags: [step]', 'tags: [container.excluded]', 'arguments: [!tagged_iterator step]', 'factory: [App\\A, make]'),
  target.map((id) => `decorates: ${id}`),
  target.map((id) => `parent: ${id}`),
  target.map((id) => `arguments: ['@${id}']`),
  target.map((id) => `properties: { next: '@?${id}' }`),
);
const serviceChange = fc.tuple(
  pick('services'),
  pick(...IDS, 'three', 'five'),
  fc.oneof(
    fc.constant(undefined),
    target.map((id) => `'@${id}'`),
    fc.tuple(pick(...CLASSES), option).map(([name, more]) => `{ class: App\\${name}, ${more} }`),
    fc.tuple(pick(...CLASSES), option).map(([name, more]) => `{ class: App\\${name}, ${more} }`),
  ),
);

const kernelChange = fc.oneof(
  fc.tuple(pick('kernel'), pick('phase'), pick('beforeOptimization', 'optimization', 'afterRemoving')),
  fc.tuple(
    pick('kernel'),
    pick('process'),
    pick(
      "removeDefinition('App\\B')",
      "getDefinition('App\\A')->setAbstract(true)",
      `getDefinition('App\\C')->replaceArgument(0, new ${DI}\\Reference('gone'))`,
    ),
  ),
);

/** The part of the app, a name in it, and its new value. */
export const rewiring = fc.oneof(
  { weight: 4, arbitrary: classChange },
  { weight: 5, arbitrary: serviceChange },
  { weight: 1, arbitrary: kernelChange },
);

function classSource(name, { heading = 'class', ancestry = '', takes = undefined, limit = 1 }) {
  if (heading === 'interface') return `<?php namespace App; interface ${name} {}`;
  const takesText = takes ? `public function __construct(${takes.join(', ')}) {}` : '';
  return `<?php namespace App; ${heading} ${name} ${ancestry} { const LIMIT = ${limit}; ${takesText} }`;
}

function kernelSource({ process, phase }) {
  const pass = `new class implements ${DI}\\Compiler\\CompilerPassInterface {
    public function process(${DI}\\ContainerBuilder $container): void { $container->${process}; }
  }`;
  return `<?php namespace App; class Kernel extends \\Symfony\\Component\\HttpKernel\\Kernel {
    use \\Symfony\\Bundle\\FrameworkBundle\\Kernel\\MicroKernelTrait;
    protected function build(${DI}\\ContainerBuilder $container): void {
      ${process ? `$container->addCompilerPass(${pass}, '${phase}');` : ''}
    }
  }`;
}

export function filesOf({ classes, services, kernel }): Record<string, string> {
  // Each id keeps its line, since a service whose lines move is wired anew in any case.
  const lines = [...IDS, 'three', 'four', 'five'].map((id) => (services[id] ? `  ${id}: ${services[id]}` : ''));
  return {
    'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
    'config/bundles.php': '<?php return [];',
    'config/services.yaml': `services:
  _defaults: { autowire: true, public: true }
  App\\: { resource: ../src/, exclude: ../src/Kernel.php }
${lines.join('\n')}`,
    'src/Kernel.php': kernelSource(kernel),
    ...Object.fromEntries(
      Object.entries(classes).flatMap(([name, parts]) =>
        parts ? [[`src/${name}.php`, classSource(name, parts)]] : [],
      ),
    ),
  };
}
