import { expect, test } from 'vitest';
import { nodeOf } from '../support/projects.ts';
import { bundleWithPass, compileApp, idsOf, kitClass } from './support.ts';

const UNKNOWN = `getenv('X')`;
const ADDING = `function () use ($container) { $container->register('b'); }`;

const compilePass = (process: string) =>
  compileApp({
    ...bundleWithPass(process, { load: `$container->register('one', 'A'); $container->register('two', 'A');` }),
    ...kitClass('Helper', `class Helper { static function run($c) { $c->register('b'); } }`),
    ...kitClass('Holder', 'class Holder extends Gone { function __construct(private $held) {} }'),
  });

test.each([
  `$class = ${UNKNOWN}; new $class($container);`,
  `$class = ${UNKNOWN}; $class::run($container);`,
  `$method = ${UNKNOWN}; Helper::$method($container);`,
  `$method = ${UNKNOWN}; $this->$method($container);`,
  `$method = ${UNKNOWN}; (new Holder($container))->$method();`,
  '(new Holder($container))->inherited();',
  '$helper = null; $helper->run($container);',
  `new ContainerConfigurator($container, null, $instanceof, ${UNKNOWN}, 'x');`,
  'new class($container) {};',
  'Gone::run([[$container]]);',
  'Gone::run(new Holder($container));',
  'Gone::run(new \\ArrayObject([$container]));',
  `Gone::each(${ADDING});`,
  `array_map(${ADDING}, ${UNKNOWN});`,
  `array_map(fn ($id) => $container->register($id), ${UNKNOWN});`,
  `array_map([$container, 'register'], ${UNKNOWN});`,
  `call_user_func_array([new Helper(), 'run'], array_merge([$container], ${UNKNOWN}));`,
  `Helper::run(...${UNKNOWN}, ...[$container]);`,
  `\\Closure::bind(${ADDING}, null)();`,
  `\\Closure::bind(fn () => $this->register('b'), $container)();`,
  `$target = ${UNKNOWN} ? $container : new Helper(); $target->register('b');`,
  `require ${UNKNOWN};`,
  `eval('$container->register("b");');`,
])('the container goes out of sight, which is a gap, in: %s', (process) => {
  expect(compilePass(process).gaps).toMatchObject([
    { kind: 'not-followed', subject: 'Acme\\KitPass', source: { line: 3 } },
  ]);
});

test.each([
  `$class = ${UNKNOWN}; new $class('a');`,
  `array_map(fn ($id) => strtolower($id), ${UNKNOWN});`,
  `Gone::each(function () { return 1; });`,
  '\\Closure::bind(fn &() => $this->definitions, $container, $container)();',
  `in_array($container, ${UNKNOWN});`,
])('code that cannot reach the container is no gap: %s', (process) => {
  expect(compilePass(process).gaps).toBeUndefined();
});

test('a call on one of two definitions may have changed either', () => {
  const graph = compilePass(
    `$it = ${UNKNOWN} ? $container->getDefinition('one') : $container->getDefinition('two'); $it->addTag('x');`,
  );
  expect(['one', 'two'].map((id) => nodeOf(graph, id).alteredBy)).toMatchObject([
    [{ by: 'Acme\\KitPass' }],
    [{ by: 'Acme\\KitPass' }],
  ]);
  expect(graph.gaps).toBeUndefined();
});

test('looking through what is handed over counts towards the limit of steps', () => {
  const graph = compilePass(`$large = range(1, 100000); for ($i = 0; $i < 1000; $i++) Gone::run($large);
    $container->register('b');`);
  expect([idsOf(graph), graph.gaps]).toMatchObject([['one', 'two'], [{ subject: 'Acme\\KitPass' }]]);
});

test('the right side of an operator runs although the left is unknown', () => {
  expect(idsOf(compilePass(`$text = ${UNKNOWN} . Helper::run($container);`))).toEqual(['one', 'two', 'b']);
});
