import { describe, expect, it } from 'vitest';
import type { Graph } from '../../src/graph/index.ts';
import { compileApp, tagsOf } from '../support/php-app.ts';
import { argumentsOf, nodeOf, problemsOf } from '../support/projects.ts';
import { compileOn } from '../support/releases.ts';

const all = (collection = '!tagged_iterator t') => `all: { class: All, public: true, arguments: [${collection}] }`;
const tagged = (id: string, attributes = '') => `${id}: { class: Class${id}, tags: [{ name: t, ${attributes} }] }`;
const membersOf = (graph: Graph, id = 'all') =>
  argumentsOf(graph, id)[0].items.map(({ key, value }) => `${key}=${value.id ?? value}`);

describe('before and after', () => {
  const services = [tagged('a', 'priority: 5'), tagged('b'), tagged('c', 'before: [Classa, absent]'), all()];

  it('order a collection since 8.2, and are plain attributes before', () => {
    expect(membersOf(compileOn('8.2', services))).toEqual(['0=c', '1=a', '2=b']);
    expect(membersOf(compileOn('8.1', services))).toEqual(['0=a', '1=b', '2=c']);
  });

  it('are refused against a priority, or warned of where the version is unknown', () => {
    const contrary = [tagged('a', 'priority: 5'), tagged('b', 'priority: 0, before: a'), all()];
    expect(problemsOf(compileOn('8.2', contrary))).toEqual(['error invalid-definition config/services.yaml:3']);
    expect(problemsOf(compileOn(undefined, contrary))).toEqual(['warning invalid-definition config/services.yaml:3']);
  });

  it('are read from AsTaggedItem', () => {
    const classes = ['#[AsTaggedItem(after: B::class)] class A {}', '#[AsTaggedItem(priority: -4)] class B {}'];
    const graph = compileApp({ version: '8.2', classes, defaults: 'tags: [t]', services: [all()] });
    expect(membersOf(graph)).toEqual(['0=App\\B', '1=App\\A']);
  });
});

it('resolves a parameter in a key since 7.2', () => {
  const files = { 'config/services_dev.yaml': 'parameters: { code: card }' };
  const services = [tagged('a', "key: '%code%'"), all('!tagged_locator { tag: t, index_by: key }')];
  expect(['7.1', '7.2'].flatMap((version) => membersOf(compileOn(version, services, files)))).toEqual([
    '%code%=a',
    'card=a',
  ]);
});

it('leaves a service out of its own locator since 8.1', () => {
  const services = [tagged('a'), 'all: { class: All, public: true, tags: [t], arguments: [!tagged_locator t] }'];
  expect(['7.4', '8.1'].map((version) => membersOf(compileOn(version, services)))).toEqual([
    ['a=a', 'all=all'],
    ['a=a'],
  ]);
});

it('refuses a method for the default priority that is not static', () => {
  const classes = ['class A { public function getDefaultPriority() { return 1; } }'];
  expect(problemsOf(compileApp({ classes, defaults: 'tags: [t]', services: [all()] }))).toEqual([
    'error invalid-definition src/A.php:2',
  ]);
});

describe('on Symfony 8.2', () => {
  it('a class map names the classes that have a resource tag', () => {
    const graph = compileApp({
      version: '8.2',
      classes: [
        "#[AutoconfigureResourceTag('app.form', ['form' => 'sign-in'])] class Login {}",
        "#[AutoconfigureResourceTag('app.form', ['priority' => 2])] class Order {}",
        "class Forms { public function __construct(#[AutowireClassMap('app.form')] array $forms) {} }",
      ],
      services: [all('!tagged_class_map { tag: app.form, exclude: App\\Order }')],
    });
    expect(membersOf(graph, 'App\\Forms')).toEqual(['App\\Order=App\\Order', 'sign-in=App\\Login']);
    expect([membersOf(graph), graph.diagnostics]).toEqual([['sign-in=App\\Login'], []]);
  });

  it("a static method of each class may compute its tag's attributes", () => {
    const classes = [
      "#[AutoconfigureTag('t', [Rule::class, 'describe'])] interface Rule {}",
      "class A implements Rule { public static function describe() { return ['key' => 'a']; } }",
    ];
    expect(tagsOf(compileApp({ version: '8.2', classes }), 'App\\A')).toEqual([['t', { key: 'a' }]]);
  });

  it('a method with AsCallable is a service, also where an interface has the attribute', () => {
    const graph = compileApp({
      version: '8.2',
      classes: [
        "interface Job { #[AsCallable(['t'])] public function run(); }",
        "class A implements Job { public function run() {} #[AsCallable(id: 'sum', target: 'add')] public static function sum() {} }",
      ],
      services: [all()],
    });
    expect(membersOf(graph)).toEqual(['0=App\\A::run']);
    expect(graph.edges).toContainEqual(expect.objectContaining({ from: 'App\\A::run', to: 'App\\A' }));
    expect([nodeOf(graph, 'sum').class, nodeOf(graph, 'Closure $add').target, graph.diagnostics]).toEqual([
      'Closure',
      'sum',
      [],
    ]);
  });

  it('a rule may give a factory, and required methods are called by priority', () => {
    const methods = '#[Required] public function late() {} #[Required(5)] public function early() {}';
    const graph = compileApp({
      version: '8.2',
      classes: [`class A { ${methods} public static function make() {} }`],
      services: ['_instanceof: { App\\A: { factory: [~, make] } }'],
    });
    expect(nodeOf(graph, 'App\\A')).toMatchObject({
      factory: { method: 'make' },
      calls: [{ method: 'early' }, { method: 'late' }],
    });
    expect(graph.diagnostics).toEqual([]);
  });

  it('a service goes when what its tag names is missing, or is conditional where that is not known', () => {
    const needing = (id: string, other: string) =>
      `${id}: { class: A, tags: [{ name: container.remove_if_missing, service: ${other} }] }`;
    const services = [
      needing('b', 'a'),
      needing('a', 'absent'),
      "short: '@b'",
      'c: { class: A }',
      needing('d', '[absent, c]'),
    ];
    expect(compileOn('8.2', services).nodes.map(({ id }) => id)).toEqual(['c', 'd']);
    expect(nodeOf(compileOn('8.2', services, {}, false), 'a').conditional).toMatchObject({ source: { line: 3 } });
  });

  it('a lazy reference breaks a cycle', () => {
    const services = [
      "a: { class: A, public: true, arguments: ['@~b', !lazy_proxy { service: '@b', interface: I }] }",
      "b: { class: B, arguments: ['@a'] }",
    ];
    const graph = compileOn('8.2', services);
    expect([argumentsOf(graph, 'a'), graph.diagnostics]).toMatchObject([[{ as: 'lazy' }, { as: 'lazy' }], []]);
    expect(problemsOf(compileOn('8.1', services))).toEqual(
      Array(2).fill('error invalid-config config/services.yaml:2'),
    );
  });
});

it('does not fill an empty locator again once decoration has moved its own tag', () => {
  const services = [
    'all: { class: All, public: true, tags: [t], arguments: [!tagged_locator t] }',
    "outer: { class: Outer, decorates: all, arguments: ['@.inner'] }",
  ];
  expect(membersOf(compileOn('8.1', services), 'outer.inner')).toEqual([]);
});
