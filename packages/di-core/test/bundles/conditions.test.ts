import { expect, test } from 'vitest';
import { nodeOf, problemsOf } from '../support/projects.ts';
import { bundle, bundleWithPass, compileApp, idsOf, kitClass, PACKAGE, parameterOf } from './support.ts';

const UNDECIDED = `extension_loaded('intl')`;
const add = (id: string, className = 'ArrayObject') => `$container->register('${id}', '${className}');`;
const load = (code: string, others = {}) => compileApp({ ...bundle({ load: code }), ...others });

test.each([
  ['both ways of an if', `if (${UNDECIDED}) { ${add('a')} } else { ${add('b')} } ${add('c')}`, ['a?', 'b?', 'c']],
  ['what follows an early return', `${add('a')} if (${UNDECIDED}) return; ${add('b')}`, ['a', 'b?']],
  [
    'the rest of one round',
    `foreach (['a', 'b'] as $id) { if ($id === 'a' && ${UNDECIDED}) continue; $container->register($id, 'A'); } ${add('c')}`,
    ['a?', 'b', 'c'],
  ],
  [
    'the rounds after a break',
    `foreach (['a', 'b'] as $id) { $container->register($id, 'A'); if (${UNDECIDED}) break; } ${add('c')}`,
    ['a', 'b?', 'c'],
  ],
  ['the arms of a switch', `switch (PHP_OS) { case 'Linux': ${add('a')} break; default: ${add('b')} }`, ['a?', 'b?']],
  ['the right side of &&', `${UNDECIDED} && ${add('a')}`, ['a?']],
  [
    'an entry that may be in a list',
    `$ids = ['a']; if (${UNDECIDED}) $ids[] = 'b'; foreach ($ids as $id) $container->register($id, 'A');`,
    ['a', 'b?'],
  ],
  ['a variable that may be set', `if (${UNDECIDED}) $x = 1; if (isset($x)) ${add('a')}`, ['a?']],
  [
    'a property that may be changed',
    `$this->on = false; if (${UNDECIDED}) $this->on = true; if ($this->on) ${add('a')}`,
    ['a?'],
  ],
  ['what may be removed', `${add('a')} if (${UNDECIDED}) $container->removeDefinition('a');`, ['a?']],
  [
    'what depends on a conditional service',
    `if (${UNDECIDED}) ${add('a')} if ($container->has('a')) ${add('b')}`,
    ['a?', 'b?'],
  ],
  ['a loop over what is not known', `foreach (get_loaded_extensions() as $name) ${add('a')}`, ['a?']],
])('conditional: %s', (_, code, ids) => {
  expect(idsOf(load(code))).toEqual(ids);
});

test.each([
  ['a guard that throws', `if (!${UNDECIDED}) throw new \\LogicException(); ${add('a')}`, ['a']],
  ['a value on which both ways agree', `if (${UNDECIDED}) $x = 1; else $x = 1; if ($x) ${add('a')}`, ['a']],
  ['a false side of &&', `if (${UNDECIDED} && false) ${add('a')}`, []],
  [
    'the installed classes',
    `if (class_exists(\\Acme\\KitBundle::class)) ${add('a')} if (class_exists('Acme\\No')) ${add('b')}`,
    ['a'],
  ],
  ['the environment', `if ($container->getParameter('kernel.debug')) ${add('a')} else ${add('b')}`, ['a']],
  [
    'a caught exception',
    `try { throw new \\LogicException(); ${add('a')} } catch (\\Exception) { ${add('b')} }`,
    ['b'],
  ],
])('decided: %s', (_, code, ids) => {
  const graph = load(code);
  expect([idsOf(graph), graph.gaps ?? []]).toEqual([ids, []]);
});

test("Composer's check of the platform bounds the version of PHP from below", () => {
  const code = `if (PHP_VERSION_ID >= 80100) ${add('a')} if (PHP_VERSION_ID < 80000) ${add('b')} if (PHP_VERSION_ID >= 80400) ${add('c')}`;
  const graph = load(code, { 'vendor/composer/platform_check.php': '<?php if (!(PHP_VERSION_ID >= 80100)) {}' });
  expect(idsOf(graph)).toEqual(['a', 'c?']);
});

test('a conditional service has the place and the text of its condition', () => {
  expect(nodeOf(load(`if (${UNDECIDED}) {\n${add('a')} }`), 'a').conditional).toMatchObject({
    source: { file: `${PACKAGE}/src/DependencyInjection/KitExtension.php`, line: 3 },
    text: `if (${UNDECIDED})`,
  });
});

test.each([
  ['declared again', add('a', 'SplStack')],
  ['changed', `$container->getDefinition('a')->setClass('SplStack');`],
  ['declared again in a file', `$loader->load('more.yaml');`],
])('a certain service that may be %s stays, and is marked', (_, code) => {
  const more = { [`${PACKAGE}/config/more.yaml`]: 'services: {a: {class: SplStack}}' };
  const node = nodeOf(load(`${add('a')}\nif (${UNDECIDED}) { ${code} }`, more), 'a');
  expect(node).toMatchObject({ class: 'ArrayObject', alteredBy: [{ source: { line: 4 } }] });
  expect(node.conditional).toBeUndefined();
});

test('a parameter that may be changed is unknown', () => {
  const graph = load(`$container->setParameter('p', 1); if (${UNDECIDED}) $container->setParameter('p', 2);`);
  expect(parameterOf(graph, 'p')).toMatchObject({ kind: 'unknown' });
});

test('the inner id of a conditional decorator is conditional too', () => {
  const graph = load(`${add('a')} if (${UNDECIDED}) $container->register('b', 'B')->setDecoratedService('a');`);
  expect(idsOf(graph).sort()).toEqual(['a', 'b.inner?', 'b?']);
});

test("a bundle's own PHP config is explored, with what it imports", () => {
  const graph = load(`$loader->load('main.php');`, {
    [`${PACKAGE}/config/main.php`]: `<?php return function ($c) {
      $c->services()->set('a', 'A');
      if (${UNDECIDED}) { $c->services()->set('b', 'B'); $c->import('more.yaml'); }
    };`,
    [`${PACKAGE}/config/more.yaml`]: 'services: {c: {class: C}}',
  });
  expect([idsOf(graph), problemsOf(graph)]).toEqual([['a', 'b?', 'c?'], []]);
});

test("a conditional service causes no error, though it is the user's", () => {
  const graph = compileApp({
    'config/bundles.php': `<?php return [App\\OwnBundle::class => ['all' => true]];`,
    'src/OwnBundle.php': `<?php namespace App; class OwnBundle extends \\Symfony\\Component\\HttpKernel\\Bundle\\Bundle {
      function build($container) { if (${UNDECIDED}) $container->register('a')->setPublic(true); }
    }`,
  });
  expect([idsOf(graph), problemsOf(graph)]).toEqual([['a?'], []]);
});

test('a pass that is added under a condition runs under it', () => {
  const files = {
    ...bundleWithPass(add('a')),
    ...kitClass(
      'KitBundle',
      `class KitBundle extends \\Symfony\\Component\\HttpKernel\\Bundle\\Bundle {
      function build($container) { if (${UNDECIDED}) $container->addCompilerPass(new KitPass()); } }`,
    ),
  };
  expect(idsOf(compileApp(files))).toEqual(['a?']);
});

test.each([
  ['an unknown id', `$container->register(getenv('X'));`],
  ['a function that is handed the container', 'set_up($container);'],
  ['a class that is handed the container, and is not there', 'new \\Other\\Loader($container);'],
  ['a method that we do not know', '$container->frobnicate();'],
  ['a file that is missing', `$loader->load('gone.yaml');`],
  ['a loop that does not end', 'while (true) {}'],
  ['a recursion that does not end', '$this->load($configs, $container);'],
  [
    'an array that doubles without end',
    `$a = [1]; for ($i = 0; $i < 60; $i++) $a = [$a, $a]; $container->setParameter('p', $a);`,
  ],
  ['a guard that we take to fail', 'throw new \\LogicException();'],
])('%s is a gap, and what came before it counts', (_, code) => {
  const graph = load(`${add('a')} ${code}`);
  expect(graph.gaps).toMatchObject([
    { kind: 'not-followed', subject: expect.stringMatching(/KitExtension$|^acme\/kit$/) },
  ]);
  expect(problemsOf(graph)).toEqual([]);
  if (!code.includes('$this->load')) expect(idsOf(graph)).toEqual(['a']);
});

test('references and iterators are equal by what they hold, and of two definitions that is not known', () => {
  const iterator = '\\Symfony\\Component\\DependencyInjection\\Argument\\IteratorArgument';
  const graph = load(`if (in_array(new Reference('x'), [new Reference('y'), new Reference('x')])) ${add('a')}
    if (new Reference('x') == new Reference('x', ContainerBuilder::NULL_ON_INVALID_REFERENCE)) ${add('b')}
    if (new ${iterator}([]) == new ${iterator}([])) ${add('c')}
    if (new ${iterator}([]) == new ${iterator}([new Reference('x')])) ${add('d')}
    if (new Definition('A') == new Definition('A')) ${add('e')}`);
  expect(idsOf(graph)).toEqual(['a', 'c', 'e?']);
});

test.each([
  ['a service', `$container->getDefinition('gone')`, `$container->findDefinition('a')`],
  ['a parameter', `$container->getParameter('gone')`, `$container->getParameter('kernel.debug')`],
  ['a class', `new \\ReflectionClass('Acme\\Gone')`, `new \\ReflectionClass('Acme\\Plain')`],
  ['a method', `new \\ReflectionMethod('Acme\\Plain::gone')`, `new \\ReflectionMethod('Acme\\Plain::run')`],
])('asking for %s that is missing leads to the catch', (_, missing, present) => {
  const trying = (code: string) =>
    load(
      `${add('a')} try { ${code}; ${add('found')} } catch (\\Exception) { ${add('caught')} }`,
      kitClass('Plain', 'class Plain { function run() {} }'),
    );
  expect([idsOf(trying(missing)), trying(missing).gaps]).toEqual([['a', 'caught'], undefined]);
  expect(idsOf(trying(present))).toEqual(['a', 'found']);
});

test('a property that __get() may give is not taken for absent, and count() asks the object', () => {
  const graph = load(
    `$it = new \\Acme\\Magic(); if (isset($it->name)) ${add('a')} if (count($it) === 7) ${add('b')}`,
    kitClass('Magic', 'class Magic implements \\Countable { function __get($name) {} function count() { return 7; } }'),
  );
  expect(idsOf(graph)).toEqual(['a?', 'b']);
});

test('a costly loop over what is unknown is given up as a gap, and the code after it is followed', () => {
  const graph = load(`for ($i = 0; $i < 500; $i++) foreach (getenv() as $it) for ($j = 0; $j < 2000; $j++) {}
    ${add('a')}`);
  expect([idsOf(graph), graph.gaps]).toMatchObject([['a'], [{ kind: 'not-followed' }]]);
});

test.each([
  `$a = ['v10', 'v9']; sort($a, SORT_NATURAL); $it = $a[0] === 'v9';`,
  `$it = 0; str_replace('a', 'b', 'a', $it);`,
  `$it = 0; preg_replace('/a/', 'b', 'a', -1, $it);`,
  `$it = substr_count('aa', 'a', 2);`,
  `$it = preg_match('/a/', 'a', $found, 0, 1);`,
  `$it = array_map(fn ($a, $b) => $b, [], [1]);`,
  `$it = call_user_func_array(fn ($a = 0, $b = 0) => $b, ['b' => 1]);`,
  `$it = 'a'; $it++;`,
  `$a = [2, 1]; natsort($a); $it = key($a);`,
  `$it = 0; array_walk_recursive($configs, function () use (&$it) { $it++; });`,
])('a form that is not followed is unknown, and not taken for the usual one: %s', (code) => {
  expect(idsOf(load(`${code} if ($it) ${add('a')}`))).toEqual(['a?']);
});

test('a regular expression that backtracks without end is unknown', () => {
  expect(idsOf(load(`if (preg_match('/^(a+)+$/', str_repeat('a', 60).'!')) ${add('a')}`))).toEqual(['a?']);
});

test('a tag that is taken off and put back as it was keeps its place', () => {
  const graph = load(`$a = $container->register('a', 'ArrayObject')->addTag('same')->addTag('other');
    $a->clearTag('same')->clearTag('other')->addTag('same')->addTag('other', ['priority' => 1]);`);
  const [same, other] = nodeOf(graph, 'a').tags.map(({ origin }) => origin.source.line);
  expect(other).toBe(same + 1);
});
