import type { Files } from '../support/projects.ts';
import type { Random } from './random.ts';
import { servicesYaml } from './yaml-text.ts';

const INTERFACES = ['Store', 'Sender'];
const NAMES = ['first', 'second', 'main'];
const ATTRIBUTE = '\\Symfony\\Component\\DependencyInjection\\Attribute\\';

/** An autowired container. `isModern` adds the attributes that came after Symfony 5.4; `isSymfony8` renames those that it dropped. */
export function randomClasses(random: Random, isModern: boolean, isSymfony8: boolean): Files {
  // One PHP process loads the classes of many seeds.
  const namespace = `App\\Seed${random.seed}`;
  const classes = Array.from({ length: 3 + random.below(4) }, (_, position) => `C${position}`);
  const sources = [
    ...INTERFACES.map((name) => [
      name,
      `${random.chance(30) ? `#[${ATTRIBUTE}AutoconfigureTag('rule')] ` : ''}interface ${name} {}`,
    ]),
    ...classes.map((name, position) => [name, randomClass(random, name, classes.slice(0, position), isModern)]),
  ];
  const files = sources.map(([name, code]) => [
    `src/Seed${random.seed}/${name}.php`,
    `<?php namespace ${namespace};\n${isSymfony8 ? code.replace(/Tagged(?=Iterator|Locator)/g, 'Autowire') : code}\n`,
  ]);
  return {
    ...Object.fromEntries(files),
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }),
    'config/services.yaml': randomServices(random, namespace, classes, isModern),
  };
}

function randomClass(random: Random, name: string, earlier: string[], isModern: boolean): string {
  const parent = earlier.length > 0 && random.chance(20) ? ` extends ${random.pick(earlier)}` : '';
  const interfaces = INTERFACES.filter(() => random.chance(35));
  const parameters = (most: number): string =>
    random
      .shuffled(NAMES)
      .slice(0, random.below(most + 1))
      .map((parameter) => randomParameter(random, parameter, earlier, isModern))
      .sort((a, b) => Number(a.includes(' = ')) - Number(b.includes(' = ')))
      .join(', ');
  // Only the first two classes are decorated: Symfony takes a decorator of an excluded class, but cannot build it.
  const isExcludable = earlier.length >= 2;
  const attributes = [
    random.maybe(isExcludable ? 10 : 0, () => `When('${random.pick(['dev', 'prod'])}')`),
    random.maybe(10, () => `AsTaggedItem(index: '${name}', priority: ${random.below(3)})`),
    random.maybe(
      10,
      () =>
        `Autoconfigure(${random.pick(['public: true', 'shared: false', "tags: ['rule']", "bind: ['$main' => null]"])})`,
    ),
    ...(isModern && earlier.length > 0
      ? [
          random.maybe(
            15,
            () => `AsDecorator(${random.pick([...earlier.slice(0, 2), ...interfaces])}::class, ${random.below(2)})`,
          ),
          random.maybe(8, () => `AsAlias(${random.pick(INTERFACES)}::class)`),
          random.maybe(isExcludable ? 5 : 0, () => 'Exclude'),
        ]
      : []),
  ];
  const members = [
    random.maybe(parent ? 50 : 90, () => `public function __construct(${parameters(earlier.length > 0 ? 3 : 0)}) {}`),
    random.maybe(
      20,
      () => `#[\\Symfony\\Contracts\\Service\\Attribute\\Required] public function set${name}(${parameters(1)}) {}`,
    ),
    random.maybe(10, () => `public static function getDefaultPriority(): int { return ${random.below(4)}; }`),
  ];
  return [
    ...attributes.filter(Boolean).map((attribute) => `#[${ATTRIBUTE}${attribute}]`),
    `class ${name}${parent}${interfaces.length > 0 ? ` implements ${interfaces.join(', ')}` : ''} {`,
    ...members.filter(Boolean),
    '}',
  ].join('\n');
}

function randomParameter(random: Random, name: string, earlier: string[], isModern: boolean): string {
  const type = random.pick(earlier.length > 0 && random.chance(55) ? earlier : INTERFACES);
  const plain = [
    `${type} $${name}`,
    `${type} $${name}`,
    `?${type} $${name}`,
    `?${type} $${name} = null`,
    `?${type} $${name} = null`,
    `string $${name} = '5%'`,
    `array $${name} = []`,
    `#[${ATTRIBUTE}Target('main')] ?${type} $${name} = null`,
    `#[${ATTRIBUTE}TaggedIterator('rule')] iterable $${name}`,
    `#[${ATTRIBUTE}TaggedLocator('rule')] $${name}`,
  ];
  const modern = [
    `#[${ATTRIBUTE}Autowire('%word% world')] string $${name}`,
    `#[${ATTRIBUTE}Autowire(param: 'absent')] int $${name} = 1`,
    `#[${ATTRIBUTE}Autowire(service: ${type}::class)] ?object $${name}`,
    `#[${ATTRIBUTE}Autowire(lazy: true)] ${type} $${name}`,
    `#[${ATTRIBUTE}AutowireDecorated] $${name}`,
    `#[${ATTRIBUTE}AutowireServiceClosure(${type}::class)] \\Closure $${name}`,
    `Store|Sender|null $${name} = null`,
  ];
  return random.pick(isModern && random.chance(25) ? modern : plain);
}

function randomServices(random: Random, namespace: string, classes: string[], isModern: boolean): string {
  const any = (names: string[]): string => `${namespace}\\${random.pick(names)}`;
  const binding = (): object =>
    random.pick([
      () => ({ [`$${random.pick(NAMES)}`]: `@${any(classes.slice(0, 1))}` }),
      () => ({ [any(INTERFACES)]: `@${any(classes)}` }),
      () => ({ [`${any(INTERFACES)} $${random.pick(NAMES)}`]: `@${any(classes)}` }),
      () => ({ [`string $${random.pick(NAMES)}`]: '%word%' }),
    ])();
  const service = (className: string): object => ({
    class: className,
    public: random.maybe(60, () => true),
    autowire: random.maybe(5, () => false),
    autoconfigure: random.maybe(10, () => false),
    bind: random.maybe(5, binding),
    arguments: random.maybe(8, () => random.pick([{ [`$${random.pick(NAMES)}`]: null }, [`@${any(classes)}`]])),
    tags: random.maybe(15, () => [{ name: 'rule', priority: random.maybe(50, () => 2) }]),
    ...random.maybe(25, () => ({
      decorates: any(random.chance(50) ? INTERFACES : classes.slice(0, 2)),
      decoration_priority: random.below(2),
    })),
  });
  const conditional = { tags: ['marked'], public: random.maybe(40, () => true), lazy: random.maybe(20, () => true) };
  return servicesYaml([
    [
      '_defaults',
      {
        autowire: true,
        autoconfigure: true,
        public: random.maybe(15, () => random.chance(50)),
        bind: random.maybe(20, binding),
      },
    ],
    ['_instanceof', random.chance(35) ? { [any([...INTERFACES, ...classes])]: conditional } : {}],
    [`${namespace}\\`, { resource: `../src/Seed${random.seed}/` }],
    ...random.some(2, () => any(classes.slice(2))).map((id): [string, unknown] => [id, service(id)]),
    ...random.some(2, (position): [string, unknown] => [`named${position}`, service(any(classes))]),
    ...random.some(3, (): [string, unknown] => [any(INTERFACES), `@${any(classes.slice(0, isModern ? 3 : 2))}`]),
    ...random.some(1, (): [string, unknown] => [
      `${any(INTERFACES)} $${random.pick(NAMES)}`,
      `@${any(classes.slice(0, 2))}`,
    ]),
  ]);
}
