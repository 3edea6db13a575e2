import { describe, expect, it } from 'vitest';
import { declarationsByParser, declarationsByScanner } from '../support/php-declarations.ts';
import { compileFiles, problemsOf } from '../support/projects.ts';
import { CLASS_SAMPLES } from './samples.ts';
import { COMPOSER, withClasses } from './support.ts';

const withSample = (source, use, others = {}) => withClasses({ 'src/Sample.php': source, ...others }, use);
const inClass = (members) => `<?php namespace App; class Sample { ${members} }`;

it.each(Object.entries(CLASS_SAMPLES))('finds the declarations that php-parser finds: %s', (_, source) => {
  expect(declarationsByScanner(source)).toEqual(declarationsByParser(source));
});

it('describes parameters with their types, defaults, attributes and places', () => {
  withSample(CLASS_SAMPLES['imports and types'], (classes) => {
    const [logger, id, both, , rest] = classes.method('App\\Sample', '__construct').parameters;
    expect(logger.type).toEqual({ kind: 'class', name: 'Psr\\Log\\LoggerInterface' });
    expect(logger.default.value).toMatchObject({ kind: 'new', instance: { class: 'Psr\\Log\\NullLogger' } });
    expect(logger.attributes).toMatchObject([{ class: 'Other\\Space\\Wired', arguments: [{ key: 0, value: '%p%' }] }]);
    expect(id.default.value).toBe(6);
    expect(both.type).toMatchObject({ kind: 'union', types: [{ kind: 'intersection' }, { name: 'null' }] });
    expect(rest).toMatchObject({ variadic: true, type: { name: 'App\\Sample' } });
    const [, limit, , text] = classes.method('App\\Sample', 'plain').parameters;
    expect([limit.default.value, text.default.value]).toEqual([-1, 'a,b)']);
    expect(limit.source).toEqual({ file: 'src/Sample.php', line: 30, column: 42 });
  });
});

it.each([
  ['8.2 DNF types', 'public (A&B)|null $p; function __construct(true|null $x) {}'],
  ['8.3 typed constants', 'const ?string A = null; function __construct($x = self::{"A"}) {}'],
  [
    '8.4 property hooks',
    'public string $p { get => "}"; set { $this->p = $value; } } function __construct(public $x { get => 1; }) {}',
  ],
  ['8.4 asymmetric visibility', 'public private(set) int $p = 0; function __construct(protected(set) int $x) {}'],
  ['8.5 final promotion', 'function __construct(final public int $x) {}'],
  [
    '8.5 closures as defaults',
    '#[A(static function () { return 1; })] const A = strlen(...); function __construct($x = static function (): int { return 1; }) {}',
  ],
  ['8.5 pipes and clone', 'function __construct($x) { (void) clone($this, ["a" => $x |> trim(...)]); }'],
])('reads PHP %s', (_, members) => {
  withSample(inClass(`${members} function after() {}`), (classes, { problems }) => {
    expect(problems).toEqual([]);
    expect(classes.method('App\\Sample', '__construct').parameters).toMatchObject([{ name: 'x' }]);
    expect(classes.method('App\\Sample', 'after')).toBeDefined();
  });
});

it('evaluates constants through parents, interfaces, traits, enums and other files', () => {
  const sources = {
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src' }, files: ['globals.php'] } }),
    'globals.php': `<?php define('SHOP', 'shop'); const DEPTH = 2;`,
    'src/Base.php': `<?php namespace App; class Base implements Named { use Sized; }`,
    'src/Named.php': `<?php namespace App; interface Named { const NAME = SHOP . '.' . Mode::Fast->value; }`,
    'src/Sized.php': '<?php namespace App; trait Sized { const SIZE = DEPTH << 2 | \\JSON_HEX_TAG; }',
    'src/Mode.php': `<?php namespace App; enum Mode: string { case Fast = 'fast'; const BEST = self::Fast; }`,
    'src/Sample.php': '<?php namespace App; class Sample extends Base { const A = self::B; const B = self::A; }',
  };
  withClasses(sources, ({ reader }) => {
    expect(reader.constant('App\\Sample::NAME')).toBe('shop.fast');
    expect(reader.constant('\\App\\Sample::SIZE')).toBe(9);
    expect(reader.constant('App\\Mode::BEST')).toEqual({ kind: 'enum', name: 'App\\Mode::Fast', backing: 'fast' });
    expect(reader.constant('App\\Sample::A')).toMatchObject({ kind: 'unknown' });
    expect(reader.constant('App\\Sample::NONE')).toBeUndefined();
  });
});

describe("Composer's maps", () => {
  const installed = (autoload) => ({ name: 'acme/lib', autoload });
  const inVendor = (listing) => ({
    'vendor/composer/installed.json': JSON.stringify(listing),
    'vendor/acme/lib/src/Used.php': '<?php namespace Acme; class Used {}',
    'vendor/acme/lib/src/Unused.php': '<?php namespace Acme; class Unused { broken',
  });
  const manifest = (json) => ({ 'composer.json': JSON.stringify(json) });
  const USED = '<?php namespace Acme; class Used {}';

  it.each([
    ['PSR-4 with several folders', 'b/Used.php', manifest({ autoload: { 'psr-4': { 'Acme\\': ['a', 'b/'] } } })],
    ['a PSR-4 fallback', 'lib/Acme/Used.php', manifest({ autoload: { 'psr-4': { '': 'lib' } } })],
    ['autoload-dev', 'dev/Used.php', manifest({ 'autoload-dev': { 'psr-4': { 'Acme\\': 'dev' } } })],
    ['PSR-0', 'lib/Acme/Used.php', manifest({ autoload: { 'psr-0': { Acme: 'lib' } } })],
    ['a classmap', 'old/deep/any.inc', manifest({ autoload: { classmap: ['old'] } })],
    [
      'installed.json',
      'vendor/acme/lib/src/Used.php',
      inVendor({ packages: [installed({ 'psr-4': { 'Acme\\': 'src' } })] }),
    ],
    ["Composer 1's installed.json", 'vendor/acme/lib/src/Used.php', inVendor([installed({ classmap: ['src'] })])],
    [
      'the generated classmap',
      'vendor/x/u.php',
      {
        'vendor/composer/autoload_classmap.php': `<?php return array(\n    'Acme\\\\Used' => $vendorDir . '/x/u.php',\n);`,
      },
    ],
  ])('lead to a class through %s, and to no other', (_, file, sources) => {
    withClasses({ ...sources, [file]: USED }, (classes, { files, problems }) => {
      expect(classes.find('Acme\\Used').source.file).toBe(file);
      expect([...files.contributing.keys()]).toEqual([file]);
      expect(problems).toEqual([]);
    });
  });

  it('read underscores as folders under PSR-0', () => {
    const sources = {
      ...manifest({ autoload: { 'psr-0': { Twig_: '' } } }),
      'Twig/Env.php': '<?php class Twig_Env {}',
    };
    withClasses(sources, (classes) => expect(classes.find('Twig_Env').kind).toBe('class'));
  });

  it('say nothing where they are broken', () => {
    const sources = {
      'composer.json': '{"autoload": {"psr-4": 7, "classmap": [null]}}',
      'vendor/composer/installed.json': '{',
    };
    withClasses(sources, (classes) => expect(classes.find('App\\Any')).toBeUndefined());
  });
});

describe('a class file', () => {
  const compile = (source) =>
    compileFiles({
      ...COMPOSER,
      'config/services.yaml': "services: { App\\: { resource: '../src/', autowire: true } }",
      'src/Fine.php': '<?php namespace App; class Fine {}',
      'src/Sample.php': source,
    });

  it.each([
    ['an open body', 'public function a()\n{ if (1) {', 3],
    ['a broken signature', 'public function a(int $a\nint $b) {}', 3],
    ['a missing semicolon', 'const A = 1\n}', 3],
    ['an open string', "\nconst A = 'a;", 3],
    ['a merge conflict', '\n<<<<<<< HEAD\nconst A = 1;\n=======\n>>>>>>> other\n}', 3],
  ])('with %s costs one warning and only its class', (_, members, line) => {
    const graph = compile(`<?php namespace App; class Sample {\n${members}`);
    expect(problemsOf(graph)).toEqual([`warning syntax-error src/Sample.php:${line}`]);
    expect(graph.nodes.map((node) => node.id)).toEqual(['App\\Fine']);
  });

  const source = '<?php\nnamespace App;\n// Größe\nclass Sample {\n  function __construct(Fine $größe) {}\n}\n';
  it.each([
    ['a byte-order mark', `\ufeff${source}`],
    ['CRLF', source.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\ufeff${source}`, 'utf16le')],
    ['Latin-1', Buffer.from(source, 'latin1')],
    ['a closing tag', `${source}?>\n`],
    ['more than 64 kB', `${source}/*${' '.repeat(70_000)}*/`],
  ])('with %s gives the same graph', (_, saved) => {
    expect(compile(saved).nodes).toEqual(compile(source).nodes);
    expect(compile(saved).edges).toMatchObject([{ from: 'App\\Sample', to: 'App\\Fine', via: '$größe' }]);
  });
});
