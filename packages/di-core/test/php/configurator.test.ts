import { describe, expect, it } from 'vitest';
import { findProjects } from '../../src/projects/index.ts';
import { argumentsOf, compileFiles, nodeOf, problemsOf, withFolder } from '../support/projects.ts';
import { compilePhp, configurator, ref } from './support.ts';

const compile = (body, others?, options?) => compilePhp(configurator(body), others, options);
const idsOf = (graph) => graph.nodes.filter((node) => node.kind !== 'external').map((node) => node.id);
const layersOf = (graph) => graph.chains[0].layers.map((layer) => layer.service);

describe('the configurator', () => {
  it('gives each fact the line of its own call', () => {
    const node = nodeOf(compile(`$services\n->set('a', 'A')\n->public()\n->args([\n1,\n2])\n->tag('t');`), 'a');
    expect(node.source).toEqual({ file: 'config/services.php', line: 4, column: 3 });
    expect(node.origins.public.source.line).toBe(5);
    expect(node.arguments.map((item) => item.origin.source.line)).toEqual([7, 8]);
    expect(node.tags[0].origin.source.line).toBe(9);
  });

  it.each([
    [`'@text'`, '@text'],
    [`service('b')`, ref('b')],
    [`ref('b')->nullOnInvalid()`, ref('b', { onInvalid: 'null' })],
    [`service('b')->ignoreOnUninitialized()`, ref('b', { onInvalid: 'ignore-uninitialized' })],
    [`service_closure('b')`, ref('b', { as: 'closure' })],
    [`closure([service('b'), 'run'])`, ref('b', { as: 'callable', method: 'run' })],
    [`inline_service('C')`, ref('.anonymous.a.1')],
    [`inline('C')`, ref('.anonymous.a.1')],
    [`param('p').'/x'`, 'five/x'],
    [`env('URL')->resolve()->queryString()->key('k')`, '%env(key:k:query_string:resolve:URL)%'],
    [`expr('1 + 1')`, { kind: 'expression', text: '1 + 1' }],
    [`abstract_arg('later')`, { kind: 'abstract', text: 'later' }],
    [`iterator([service('b')])`, { kind: 'iterator', items: [{ key: 0, value: ref('b') }] }],
    [`service_locator(['k' => service('b')])`, { kind: 'locator', items: [{ key: 'k', value: ref('b') }] }],
    [`tagged('t')`, { kind: 'iterator', items: [{ value: ref('b') }] }],
    [`tagged_iterator('t', exclude: 'b')`, { kind: 'iterator', items: [] }],
    [`tagged_locator('t', 'key')`, { kind: 'locator', items: [{ key: 'bee', value: ref('b') }] }],
    [`\\dirname(__DIR__).'/var'`, './var'],
  ])('reads the argument %s', (code, value) => {
    const graph = compile(`$container->parameters()('p', 'five');
      $services('b', 'B')->tag('t', ['key' => 'bee'])('a', 'A')->args([${code}]);`);
    expect(argumentsOf(graph, 'a')).toMatchObject([value]);
    expect(problemsOf(graph)).toEqual([]);
  });

  it('applies defaults and conditionals only to what follows them', () => {
    const graph = compile(
      `$services->set('before', \\App\\Rule::class);
       $defaults = $services->defaults()->public();
       $services->instanceof(\\App\\Rule::class)->tag('rule');
       $services->set('after', \\App\\Rule::class);
       $container->services()->set('elsewhere', \\App\\Rule::class);`,
      { 'src/Rule.php': '<?php namespace App; class Rule {}' },
    );
    const facts = (id) => [nodeOf(graph, id).public, nodeOf(graph, id).tags?.length];
    expect(['before', 'after', 'elsewhere'].map(facts)).toEqual([
      [undefined, undefined],
      [true, 1],
      [undefined, undefined],
    ]);
  });

  it('counts a default binding as used, and an implementation as single, across the whole file', () => {
    const graph = compile(
      `$services->defaults()->autowire()->public()->bind('$size', 3);
       $services->load('App\\\\Api\\\\', '../src/Api');
       $services->instanceof('Other')->tag('t');
       $services->load('App\\\\Sql\\\\', __DIR__.'/../src/Sql/*.php');`,
      {
        'src/Api/Store.php': '<?php namespace App\\Api; interface Store {}',
        'src/Api/Page.php': '<?php namespace App\\Api; class Page { function __construct(Store $store, $size) {} }',
        'src/Sql/Table.php': '<?php namespace App\\Sql; class Table implements \\App\\Api\\Store {}',
      },
      { strict: true },
    );
    expect(problemsOf(graph)).toEqual([]);
    expect(nodeOf(graph, 'App\\Api\\Store').target).toBe('App\\Sql\\Table');
  });

  it('registers a service that a variable holds when the variable lets go, as PHP destroys it then', () => {
    const decorators = (first, then = '') =>
      compile(`$services->set('x', 'X'); ${first}$services->set('a', 'A')->decorate('x'); ${then}
        $services->set('b', 'B')->decorate('x');`);
    expect(layersOf(decorators(''))).toEqual(['b', 'a', 'a.inner']);
    expect(layersOf(decorators('$held = '))).toEqual(['a', 'b', 'b.inner']);
    expect(layersOf(decorators('$held = ', 'unset($held);'))).toEqual(['b', 'a', 'a.inner']);
  });

  it('changes and removes services of an imported file', () => {
    const graph = compile(
      `$container->import(__DIR__.'/parts/*.yaml');
       $services->get('a')->public()->arg(1, 'new')->tag('second')->remove('b');`,
      { 'config/parts/a.yaml': 'services: { a: { class: A, arguments: [one, two], tags: [first] }, b: { class: B } }' },
    );
    expect(idsOf(graph)).toEqual(['a']);
    expect(argumentsOf(graph, 'a')).toEqual(['one', 'new']);
    expect(nodeOf(graph, 'a')).toMatchObject({ public: true, tags: [{ name: 'first' }, { name: 'second' }] });
    expect(nodeOf(graph, 'a').source.file).toBe('config/parts/a.yaml');
  });

  it('reads stacks, deprecations in both spellings and what a missing decorated service means', () => {
    const graph = compile(`
      $services->stack('s', [inline_service('Outer')->args([service('.inner')]), inline_service('Core')])->public();
      $services->set('old', 'O')->deprecate('Drop "%service_id%".')->alias('older', 'old')->deprecate('a/b', '1.2', '');
      $services->set('d', 'D')->decorate('nothing', invalidBehavior: \\Symfony\\Component\\DependencyInjection\\ContainerInterface::NULL_ON_INVALID_REFERENCE);`);
    expect(graph.chains.find((chain) => chain.id === 's').layers).toHaveLength(2);
    expect(nodeOf(graph, 'old').deprecated.message).toBe('Drop "old".');
    expect(nodeOf(graph, 'older').deprecated).toMatchObject({ package: 'a/b', version: '1.2' });
    expect(graph.nodes.find((node) => node.class === 'D').decorates.onInvalid).toBe('null');
  });

  it('follows conditions on the environment, and offers the environments that they name', () => {
    const source = configurator(`if ($container->env() === 'staging') $services->set('probe', 'P');`);
    expect(idsOf(compilePhp(source))).toEqual([]);
    expect(idsOf(compilePhp(source, {}, { environment: 'staging' }))).toEqual(['probe']);
    expect(withFolder({ 'config/services.php': source }, findProjects)[0].environments).toContain('staging');
  });

  it.each([
    [`#[When('prod')] function (ContainerConfigurator $c)`, []],
    [`#[When(env: 'prod'), When(env: 'dev')] function (ContainerConfigurator $c)`, ['a']],
    [`#[WhenNot('dev')] function (ContainerConfigurator $c)`, []],
    ['function ($c)', ['a']],
    ['function (string $env, \\Symfony\\Config\\TwigConfig $twig, ContainerConfigurator $c)', ['a']],
  ])('calls %s', (heading, ids) => {
    expect(idsOf(compilePhp(`<?php return ${heading} { $c->services()->set('a', 'A'); };`))).toEqual(ids);
  });

  it('calls an invokable anonymous class, an included closure and a declared function', () => {
    const graph = compilePhp(
      `<?php function add($c) { $c->services()->set('b', 'B'); }
       return new class { public function __invoke(ContainerConfigurator $c) { (require __DIR__.'/more.php')($c); add($c); } };`,
      { 'config/more.php': `<?php\nreturn fn ($c) => $c->services()->set('a', 'A');` },
    );
    expect(idsOf(graph)).toEqual(['a', 'b']);
    expect(nodeOf(graph, 'a').source).toMatchObject({ file: 'config/more.php', line: 2 });
  });

  it("passes over bundles' config quietly, whatever it calls", () => {
    const graph = compile(`$container->extension('twig', ['debug' => getenv('X')]); $services->set('a', 'A');`, {
      'config/packages/framework.php': `<?php return function (Symfony\\Config\\FrameworkConfig $framework) {
        if (getenv('X')) $framework->secret(random_bytes(8))->session()->enabled(true); };`,
      'config/packages/twig.php': `<?php return App::config(['twig' => ['cache' => sys_get_temp_dir()]]);`,
    });
    expect(graph.diagnostics).toEqual([]);
    expect(idsOf(graph)).toEqual(['a']);
  });
});

describe('what cannot be evaluated', () => {
  const warningAt = (line) => [`warning not-evaluated config/services.php:${line}`];

  it('is an unknown value, with one warning at its place however often a loop passes it', () => {
    const graph = compile(`foreach (['a', 'b'] as $id) {\n$services->set($id, 'A')->args([1, getenv('X').'!', 3]); }`);
    expect(argumentsOf(graph, 'b')).toEqual([1, { kind: 'unknown', reason: 'getenv() is not evaluated' }, 3]);
    expect(problemsOf(graph)).toEqual(warningAt(4));
  });

  it.each([
    `->set(mystery(), 'X')->public()->tag('t')`,
    `->set('x', mystery())`,
    `->set('x', 'X')->args(mystery())`,
    `->set('x', 'X')->factory([mystery(), 'make'])`,
    `->set('x', 'X')->call(mystery())->lazy()`,
    `->set('x', 'X')->call('setY', mystery())`,
    `->set('x', 'X')->tag('t', mystery())`,
    `->set('x', 'X')->lazy(mystery())`,
    `->set('x', 'X')->args([iterator(mystery())])`,
    `->set('x', 'X')->args([new \\DateTime()])`,
    `->set('x', 'X')->futureMethod()`,
    `->get('elsewhere')->public()`,
    `->alias('x', mystery())`,
  ])('leaves the rest of the chain alone: %s', (link) => {
    const graph = compile(`$services->set('a', 'A')\n${link}\n->set('b', 'B')->public();`);
    expect(problemsOf(graph)).toEqual(warningAt(4));
    expect([nodeOf(graph, 'a').public, nodeOf(graph, 'b').public]).toEqual([undefined, true]);
  });

  it.each(['mystery()', `['../src/Other', mystery()]`])('leaves out a rule that excludes %s', (excluded) => {
    const graph = compile(`$services->load('App\\\\', '../src')->exclude(${excluded});`, { 'src/script.php': '<?php' });
    expect([idsOf(graph), problemsOf(graph)]).toEqual([[], warningAt(3)]);
  });

  it('makes a priority unknown rather than zero', () => {
    const graph = compile(`$services->set('x', 'X')->set('d', 'D')->decorate('x', null, \\Vendor\\Order::LAST);`);
    expect(graph.chains[0].layers[0]).toMatchObject({ service: 'd', priority: null });
    expect(problemsOf(graph)).toEqual(warningAt(3));
  });

  it('takes neither branch of an unknown condition, and forgets what they assign', () => {
    const graph = compile(`$size = 1;
      if (extension_loaded('redis')) { $size = 2; $services->set('redis', 'R'); } else { $services->set('file', 'F'); }
      $services->set('a', 'A')->args([$size]);`);
    expect(idsOf(graph)).toEqual(['a']);
    expect(argumentsOf(graph, 'a')).toMatchObject([{ kind: 'unknown' }]);
    expect(problemsOf(graph)).toEqual(warningAt(4));
  });

  it('knows that a class is absent only where the packages are installed', () => {
    const body = `if (!class_exists('Vendor\\Thing')) $services->set('fallback', 'F');`;
    expect(problemsOf(compile(body))).toEqual(warningAt(3));
    const installed = compile(body, { 'vendor/composer/installed.json': '{"packages": [{"name": "a/b"}]}' });
    expect([idsOf(installed), problemsOf(installed)]).toEqual([['fallback'], []]);
  });

  it('is an error with a line where the file does not parse, and other files still count', () => {
    const graph = compile(`$services->set('a')\n$services;`, {
      'config/services_dev.yaml': 'services: { b: { class: B } }',
    });
    expect(problemsOf(graph)).toEqual(['error syntax-error config/services.php:4']);
    expect(idsOf(graph)).toEqual(['b']);
  });
});

it('finds service config among the PHP of a loose folder', () => {
  const graph = compileFiles({
    'Resources/config/a.php': configurator(`$services->set('a', 'A');`),
    'di/b.php': `<?php $container->register('b', 'B');`,
    'di/c.php': `<?php\nreturn App::config(['services' => ['c' => ['class' => 'C']]]);`,
    'Resources/config/routes.php': `<?php return function (RoutingConfigurator $routes) { $routes->import('x'); };`,
    'Resources/config/bundles.php': `<?php return [Some\\Bundle::class => ['all' => true]];`,
    'app/config.php': `<?php return ['services' => ['mailgun' => ['secret' => env('X')]]];`,
    'app/pimple.php': '<?php $container->register(new Provider());',
    'app/template.php': '<p><?php broken( ?></p>',
    'src/extension.php': `<?php\nclass Extension { function load($container) { $container->register('d'); } }`,
  });
  expect(idsOf(graph)).toEqual(['a', 'b', 'c']);
  expect(graph.diagnostics).toEqual([]);
});
