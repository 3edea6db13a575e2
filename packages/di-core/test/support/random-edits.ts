// A small app, and edits of it. Names come from short lists, so that edits meet: a class that config names, say.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';

const pick = fc.constantFrom;
const maybe = (...texts: string[]) => pick('', '', ...texts);

const OWN = ['Cart', 'Clock', 'Mail\\Smtp', 'Mail\\Log', 'Mail\\Port', 'Base'].map((name) => `App\\${name}`);
const VENDOR = ['Acme\\Client', 'Acme\\Tool', 'Acme\\AcmeBundle'];
const CLASSES = [...OWN, ...VENDOR];
const CONFIG_FILES = ['config/packages/a.yaml', 'config/packages/b.yaml', 'config/packages/dev/a.yaml', 'extra/a.conf'];
const FOLDERS = ['src/Mail', 'src/Post', 'config/packages', 'config/packages/dev', 'extra', 'vendor/acme', 'vendor'];
const DI = '\\Symfony\\Component\\DependencyInjection';

const pathOf = (name: string) =>
  `${name.replace(/^App/, 'src').replace(/^Acme/, 'vendor/acme/lib/src').replaceAll('\\', '/')}.php`;
const FILES = [...CLASSES.map(pathOf), ...CONFIG_FILES, 'vendor/composer/installed.json', 'composer.lock'];

function classSource(name: string, { heading = 'class', ancestry = '', attribute = '', members = '', above = '' }) {
  const cut = name.lastIndexOf('\\');
  const body = heading === 'interface' ? '{}' : `${ancestry} {\n${members}\n}`;
  return `<?php namespace ${name.slice(0, cut)};${above}\n${attribute}\n${heading} ${name.slice(cut + 1)} ${body}`;
}

const parameter = fc.tuple(pick(...CLASSES), maybe('?')).map(([type, optional]) => `${optional}\\${type}`);
const members = fc
  .tuple(
    fc.option(fc.array(parameter, { maxLength: 2 })),
    pick('1', '2', '\n3'),
    maybe('public const LIMIT = 1;', 'public const LIMIT = 2;', 'use \\App\\Base;'),
    maybe(
      'public function setClock(\\App\\Clock $clock) {}',
      '/** @required */ public function setCart(\\App\\Cart $it) {}',
    ),
    pick(0, 5),
  )
  .map(([types, result, constant, setter, priority]) =>
    [
      types ? `public function __construct(${types.map((type, at) => `${type} $p${at}`).join(', ')}) {}` : '',
      `public function run(): int { return ${result}; }`,
      constant,
      setter,
      `public static function getSubscribedEvents(): array { return ['saved' => ['run', ${priority}]]; }`,
    ].join('\n'),
  );

const classFile = fc
  .tuple(
    pick(...CLASSES),
    fc.record({
      heading: pick('class', 'class', 'class', 'final class', 'abstract class', 'interface', 'trait', 'clas'),
      ancestry: maybe(
        'extends \\App\\Base',
        'extends \\Acme\\Tool',
        'implements \\App\\Mail\\Port',
        'implements \\Symfony\\Component\\EventDispatcher\\EventSubscriberInterface',
      ),
      attribute: maybe(
        `#[${DI}\\Attribute\\AsDecorator(\\App\\Cart::class, priority: \\App\\Clock::LIMIT)]`,
        `#[${DI}\\Attribute\\AutoconfigureTag('step')]`,
        `#[${DI}\\Attribute\\Exclude]`,
      ),
      members,
      above: maybe('\n'),
    }),
  )
  .map(([name, parts]) => [pathOf(name), classSource(name, parts)]);

const id = pick('mailer', 'cart', ...CLASSES);
const service = fc.oneof(
  id.map((target) => `'@${target}'`),
  fc
    .tuple(
      pick(...CLASSES),
      maybe('decorates: mailer, decoration_priority: 1', 'decorates: mailer, decoration_priority: 2', 'parent: cart'),
      maybe('calls: [[setClock]]', 'tags: [step]', "arguments: ['%host%']", 'arguments: [!tagged_iterator step]'),
      maybe('autowire: true', 'public: true'),
    )
    .map(([name, ...keys]) => `{ ${[`class: ${name}`, ...keys].filter(Boolean).join(', ')} }`),
);
const configFile = fc
  .tuple(
    pick(...CONFIG_FILES),
    maybe('parameters: { host: a }\n', 'parameters: [\n'),
    fc.dictionary(id, service, { maxKeys: 3 }),
  )
  .map(([path, head, services]) => {
    const lines = Object.entries(services).map(([name, text]) => `  ${name}: ${text}\n`);
    return [path, `${head}services:\n${lines.join('')}`];
  });

const installed = (folder: string, version: string) =>
  JSON.stringify({
    packages: [
      { name: 'acme/lib', autoload: { 'psr-4': { 'Acme\\': folder } } },
      { name: 'symfony/dependency-injection', version },
    ],
  });
const packageFile = fc.oneof(
  fc.tuple(
    pick('vendor/composer/installed.json', 'composer.lock'),
    fc.tuple(pick('src/', 'src/', 'lib/'), pick('v5.4.0', 'v7.3.0')).map((parts) => installed(...parts)),
  ),
  fc.tuple(
    pick('config/bundles.php'),
    maybe("Acme\\AcmeBundle::class => ['all' => true]").map((it) => `<?php return [${it}];`),
  ),
);

export const START = {
  'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
  'config/services.yaml': `imports: [{ resource: ../extra/a.conf, type: yaml, ignore_errors: not_found }]
services:
  _defaults: { autowire: true, autoconfigure: true, public: true }
  App\\: { resource: ../src/ }`,
  'vendor/composer/installed.json': installed('src/', 'v7.3.0'),
  ...Object.fromEntries(
    CLASSES.map((name) => [pathOf(name), classSource(name, { members: 'function run() { return 1; }' })]),
  ),
};

export const edit = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(pick('write'), classFile) },
  { weight: 3, arbitrary: fc.tuple(pick('write'), configFile) },
  { weight: 1, arbitrary: fc.tuple(pick('write'), packageFile) },
  {
    weight: 4,
    arbitrary: fc.tuple(
      pick('replace'),
      fc.tuple(pick(...CLASSES.map(pathOf)), pick(/return \d/, /', \d\]/, /= \d/), fc.nat(9)),
    ),
  },
  { weight: 1, arbitrary: fc.tuple(pick('remove'), fc.tuple(pick(...FILES, ...FOLDERS))) },
  { weight: 1, arbitrary: fc.tuple(pick('rename'), fc.tuple(pick(...FILES), pick(...FILES))) },
  {
    weight: 1,
    arbitrary: fc.tuple(
      pick('rename'),
      pick(['src/Mail', 'src/Post'], ['src/Post', 'src/Mail'], ['vendor', 'old'], ['old', 'vendor']),
    ),
  },
);

/** An edit that makes a link, and one that changes the file behind it. Only a watcher can tell that they belong together. */
export const linkEdit = fc.oneof(
  fc.tuple(pick('link'), fc.tuple(pick('../outside/a.yaml'), pick('config/packages/linked.yaml'))),
  fc.tuple(
    pick('write'),
    configFile.map(([, text]) => ['../outside/a.yaml', text]),
  ),
);

/** Returns the paths that a watcher would report: for a new file, the highest folder that was made for it. */
export function applyEdit(root: string, [kind, [name, ...rest]]): string[] {
  const path = join(root, name);
  const makeRoom = (at: string) => mkdirSync(dirname(at), { recursive: true }) ?? at;
  if (kind === 'write') {
    const made = makeRoom(path);
    writeFileSync(path, rest[0]);
    return [made];
  }
  if (!existsSync(path)) return [];
  if (kind === 'replace') {
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(rest[0], (found) => found.replace(/\d/, rest[1])),
    );
    return [path];
  }
  if (kind === 'remove') {
    rmSync(path, { recursive: true });
    return [path];
  }
  const target = join(root, rest[0]);
  if (target === path) return [];
  rmSync(target, { recursive: true, force: true });
  const made = makeRoom(target);
  (kind === 'link' ? symlinkSync : renameSync)(path, target);
  return [path, made];
}
