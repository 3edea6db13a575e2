import { describe, expect, test } from 'vitest';
import { DUMP, dumpXml } from './support/dumps.ts';
import { argumentsOf, compileFiles, compileYaml, nodeOf, problemsOf } from './support/projects.ts';

const composer = (fields = {}) => JSON.stringify({ autoload: { 'psr-4': { 'Acme\\': 'src' } }, ...fields });
const idsOf = (graph) => graph.nodes.map(({ id }) => id);

describe('YAML that Symfony takes and the standard does not', () => {
  const readBack = (written: string) => {
    const graph = compileYaml(`parameters:\n  p: ${written}\n  next: 1\n`);
    const { value } = graph.parameters.find(({ name }) => name === 'p');
    return { value: value.items?.map((item) => item.value) ?? value, problems: problemsOf(graph) };
  };

  test.each([
    ['{ path: ^/users/[^/]+/(a|b)$, role: USER }', ['^/users/[^/]+/(a|b)$', 'USER']],
    ["[/blog/{slug}, it's/{x}]", ['/blog/{slug}', "it's/{x}"]],
    ['{\n  path: a[1],\n  list: x }', ['a[1]', 'x']],
    ['{ slug: -, page: -1 }', ['-', -1]],
    [',', ','],
  ])('%s', (written, value) => {
    expect(readBack(written)).toEqual({ value, problems: [] });
  });

  test('a closing bracket too many is a warning', () => {
    expect(readBack('{ a: 1 } ]')).toEqual({ value: [1], problems: ['warning syntax-error config/services.yaml:2'] });
  });

  test('a tagged map in a list is not taken for a key', () => {
    const graph = compileYaml(
      'services:\n  a:\n    class: A\n    arguments:\n      - !service { class: B, arguments: [1] }\n',
    );
    expect(graph.diagnostics).toEqual([]);
    expect(argumentsOf(graph, argumentsOf(graph, 'a')[0].id)).toEqual([1]);
  });
});

describe('layouts', () => {
  const app = {
    'composer.json': composer(),
    'config/bundles.php': `<?php
use Acme\\Shop\\ShopBundle;
return [
    ShopBundle::class => ['all' => true],
    Acme\\Debug\\DebugBundle::class => ['test' => true],
];`,
    'src/Shop/ShopBundle.php': '<?php',
    'src/Shop/Resources/config/services.yaml': 'services: {cart: {class: Cart}, spare: {class: Spare}}',
    'src/Debug/DebugBundle.php': '<?php',
    'src/Debug/Resources/config/services.yaml': 'services: {probe: {class: Probe}}',
  };

  test("an app's own bundles count, where they are enabled", () => {
    const graph = compileFiles(app);
    expect([graph.project.kind, idsOf(graph)]).toEqual(['symfony', ['cart', 'spare']]);
  });

  test('beside a dump, their files only annotate it', () => {
    const dump = dumpXml('<service id="cart" class="Cart"/>').replace('vendor/acme/shop-bundle', 'src/Shop');
    const graph = compileFiles({ ...app, [DUMP]: dump });
    expect([graph.project.dump.status, idsOf(graph)]).toEqual(['fresh', ['service_container', 'cart']]);
    expect(nodeOf(graph, 'cart')).toMatchObject({ provider: 'app', source: { line: 1 } });
  });

  test('a package in a folder of the project is read without being installed', () => {
    const graph = compileFiles({
      'composer.json': JSON.stringify({ repositories: [{ type: 'path', url: 'packages/*' }] }),
      'packages/shop/composer.json': composer(),
      'packages/shop/src/Cart.php': '<?php namespace Acme; class Cart { const SIZE = 9; }',
      'config/services.yaml': 'services: {a: {class: A, arguments: [!php/const Acme\\Cart::SIZE]}}',
    });
    expect(argumentsOf(graph, 'a')).toEqual([9]);
  });

  test('a kernel makes an app of what Composer calls a library', () => {
    const graph = compileFiles({
      'composer.json': composer({ type: 'library' }),
      'app/AppKernel.php': '<?php',
      'app/config/config.yml': 'services: {a: {class: A}}',
      'app/bundles/ShopBundle/Config/services.yml': 'services: {b: {class: B}}',
    });
    expect([graph.project.kind, idsOf(graph)]).toEqual(['symfony', ['b', 'a']]);
  });
});

describe('warnings', () => {
  test('many with one cause become one that names all the services', () => {
    const names = ['A', 'B', 'C', 'D'];
    const graph = compileFiles({
      'composer.json': composer({ require: { 'symfony/framework-bundle': '*' } }),
      'config/services.yaml': `services:\n${names.map((name) => `  Acme\\${name}: {autowire: true}\n`).join('')}`,
      'src/Clock.php': '<?php namespace Acme; class Clock {}',
      ...Object.fromEntries(
        names.map((name) => [
          `src/${name}.php`,
          `<?php namespace Acme; class ${name} { function __construct(Clock $c) {} }`,
        ]),
      ),
    });
    expect(graph.diagnostics).toMatchObject([
      { message: expect.stringContaining('3 more places'), ids: names.map((name) => `Acme\\${name}`) },
    ]);
  });

  test('a class is not called missing where a package of the same maker may have it', () => {
    const graph = compileFiles({
      'composer.json': composer({ require: { 'acme/registry': '*' } }),
      'config/services.yaml': 'services:\n  Acme\\Registry\\Registry: ~\n  Acme\\Cart\\Crat: ~',
      'src/Cart/Cart.php': '<?php namespace Acme\\Cart; class Cart {}',
    });
    expect(problemsOf(graph)).toEqual(['warning missing-class config/services.yaml:3']);
  });

  test('a data class that a rule found gets one warning, not one a parameter', () => {
    const graph = compileFiles({
      'composer.json': composer({ require: { 'symfony/framework-bundle': '*' } }),
      'config/services.yaml': `services:
  _defaults: {autowire: true}
  Acme\\: {resource: ../src}
  user: {class: User, autowire: false, arguments: ['@Acme\\Page']}`,
      'src/Page.php': '<?php namespace Acme; class Page { function __construct(int $number, int $size) {} }',
    });
    expect(problemsOf(graph)).toEqual(['warning autowire-failed src/Page.php:1']);
  });
});
