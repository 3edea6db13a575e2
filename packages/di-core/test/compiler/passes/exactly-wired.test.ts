import { expect, test } from 'vitest';
import { bundleWithPass, compileApp as compileWithBundle } from '../../bundles/support.ts';
import { compileApp } from '../../support/php-app.ts';

const CLASSES = ['class Clock {}', 'class Other {}', 'class Shop { function __construct(Clock $clock) {} }'];
const codesOf = (graph) => graph.diagnostics.map(({ code }) => code);

test.each([
  ['nothing is wrong', [], []],
  ['the service of the type has another class', ['App\\Clock: { class: App\\Other }'], ['invalid-argument']],
  ['the type is an alias of another class', ["App\\Clock: '@App\\Other'"], ['invalid-argument']],
  ['a call names no method', ['App\\Shop: { calls: [[open]] }'], ['invalid-definition']],
  ['a property names no service', ["App\\Shop: { properties: { a: '@gone' } }"], ['missing-service']],
  [
    'a name narrowly misses an alias',
    ["App\\Clock $clocks: '@late'", 'late: { class: App\\Clock }'],
    ['silent-fallback'],
  ],
])('a service that is autowired by class is checked when %s', (_, services, codes) => {
  expect(codesOf(compileApp({ classes: CLASSES, services, defaults: 'public: true' }))).toEqual(codes);
});

test('services that are autowired by class are found in their cycle', () => {
  const classes = ['class A { function __construct(B $b) {} }', 'class B { function __construct(A $a) {} }'];
  expect(codesOf(compileApp({ classes, defaults: 'public: true' }))).toEqual(['circular-reference']);
});

test("a late pass's copy of a faultless service is checked on its own", () => {
  const process = `$copy = clone $container->getDefinition('App\\\\Shop');
    $container->setDefinition('copy', $copy->setArgument(0, new Reference('gone')));`;
  const graph = compileWithBundle({
    ...bundleWithPass(process, { placing: ", 'beforeRemoving'" }),
    'config/services.yaml': "services: { App\\: { resource: '../src/', autowire: true, public: true } }",
    'src/Clock.php': `<?php namespace App; ${CLASSES[0]}`,
    'src/Shop.php': `<?php namespace App; ${CLASSES[2]}`,
  });
  expect(graph.edges).toContainEqual(expect.objectContaining({ from: 'copy', to: 'gone' }));
  expect(graph.nodes.find(({ id }) => id === 'gone')).toBeDefined();
});
