import type { Files } from '../support/projects.ts';
import type { Random } from './random.ts';
import { servicesYaml, Tagged } from './yaml-text.ts';

const ATTRIBUTE = '\\Symfony\\Component\\DependencyInjection\\Attribute\\';
const NAMES = ['V2', 'V10', 'V02', 'V1x', 'Pay', 'Pay_', 'PayAll', 'Zip', 'api'];
const KEYS = ['x', 'y', '%word%', '7'];

/** Classes and config files with digits and folders in their names, in collections and chains that show their order. */
export function randomOrder(random: Random, release: number): Files {
  const namespace = `App\\Seed${random.seed}`;
  const paths = (): string[] => [
    ...new Set(
      Array.from({ length: 3 + random.below(5) }, () =>
        [...random.some(2, () => random.pick(NAMES)), random.pick(NAMES)].join('/'),
      ),
    ),
  ];
  const classes = paths().map((path) => ({ path, id: `${namespace}\\${path.replaceAll('/', '\\')}` }));
  const parts = paths().map((path, position) => {
    const tags = random.some(3, () => ({
      name: 'step',
      key: random.maybe(60, () => random.pick(KEYS)),
      priority: random.maybe(25, () => random.pick([1, -1])),
    }));
    const services = servicesYaml([
      ['overridden', { class: `From${position}`, public: true }],
      [`part${position}`, { class: 'ArrayObject', tags }],
      [
        `layer${position}`,
        { class: 'ArrayObject', decorates: random.pick(['base', classes[0].id]), arguments: ['@.inner'] },
      ],
    ]);
    return [`config/parts/${path}.yaml`, services];
  });
  const imported = random.pick([
    'parts/*.yaml',
    'parts/*/*.yaml',
    'parts/**/*.yaml',
    'parts/',
    'parts/[!V]*.yaml',
    'parts/{V*,Pay}/*.yaml',
  ]);
  const collections = [
    new Tagged('tagged_iterator', 'step'),
    new Tagged('tagged_iterator', { tag: 'step', index_by: 'key' }),
    new Tagged('tagged_locator', { tag: 'step', index_by: 'key' }),
  ];
  const services = servicesYaml([
    ['base', { class: 'ArrayObject', public: true }],
    [
      `${namespace}\\`,
      {
        resource: `../src/Seed${random.seed}/${random.pick(['', '*', '**/*.php', '{V*,Pay*,Zip*,api*}'])}`,
        autoconfigure: true,
        tags: ['step'],
      },
    ],
    ['all', { class: 'ArrayObject', public: true, arguments: [collections] }],
  ]);
  return {
    ...Object.fromEntries(parts),
    ...Object.fromEntries(
      classes.map(({ path, id }) => [`src/Seed${random.seed}/${path}.php`, randomClass(random, id, release)]),
    ),
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }),
    'config/services.yaml': `imports: [{ resource: '${imported}' }]\n${services}`,
  };
}

function randomClass(random: Random, id: string, release: number): string {
  const [, namespace, name] = /^(.*)\\(\w+)$/.exec(id) ?? [];
  const items = random.some(release >= 7.3 ? 2 : 1, () => {
    const priority = random.pick(['null', 'null', '1']);
    return `#[${ATTRIBUTE}AsTaggedItem(${random.pick(["'x'", `'${name}'`, "'z'", 'null'])}, ${priority})]`;
  });
  const method = random.maybe(15, () => "public static function getDefaultKeyName() { return 'y'; }");
  return `<?php namespace ${namespace};\n${items.join(' ')} class ${name} { ${method ?? ''} }\n`;
}
