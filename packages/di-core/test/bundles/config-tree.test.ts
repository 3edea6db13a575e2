import { expect, test } from 'vitest';
import { bundle, compileApp, idsOf, PACKAGE, parameterOf } from './support.ts';

function processed(options: string, files: Record<string, string>) {
  const kit = bundle({ options: `$root->${options}`, load: `$container->setParameter('config', $config);` });
  return parameterOf(compileApp({ ...kit, ...files }), 'config');
}

const SECTION = `children()->arrayNode('s')`;
const SIZE = `children()->integerNode('size')->defaultValue(1)`;

/** The expected values are what Symfony 5.4's Config component gives. */
const CASES: [options: string, configs: unknown[], expected: unknown][] = [
  [`children()->scalarNode('a')->defaultValue('x')->end()->scalarNode('b')`, [], { a: 'x' }],
  [`children()->scalarNode('a_b')->end()->booleanNode('c')`, [{ 'a-b': 1, c: null }, { a_b: 2 }], { a_b: 2, c: true }],
  [`${SECTION}->${SIZE}`, [], []],
  [`${SECTION}->addDefaultsIfNotSet()->${SIZE}`, [], { s: { size: 1 } }],
  [`${SECTION}->canBeEnabled()->${SIZE}`, [], { s: { enabled: false, size: 1 } }],
  [`${SECTION}->canBeEnabled()->${SIZE}`, [{ s: { size: 2 } }], { s: { enabled: true, size: 2 } }],
  [`${SECTION}->canBeEnabled()->${SIZE}`, [{ s: null }], { s: { enabled: true, size: 1 } }],
  [`${SECTION}->canBeDisabled()->${SIZE}`, [{ s: { size: 2 } }, { s: false }], { s: { enabled: false, size: 2 } }],
  [`${SECTION}->canBeUnset()->${SIZE}`, [{ s: { size: 2 } }, { s: false }], []],
  [`${SECTION}->scalarPrototype()`, [{ s: ['a'] }, { s: ['b'] }], { s: ['a', 'b'] }],
  [`${SECTION}->performNoDeepMerging()->scalarPrototype()`, [{ s: ['a'] }, { s: ['b'] }], { s: ['b'] }],
  [`${SECTION}->beforeNormalization()->castToArray()->end()->scalarPrototype()`, [{ s: 'a' }], { s: ['a'] }],
  [
    `${SECTION}->useAttributeAsKey('name')->arrayPrototype()->${SIZE}`,
    [{ s: [{ name: 'a', size: 2 }] }, { s: { b: null } }],
    { s: { a: { size: 2 }, b: { size: 1 } } },
  ],
  [
    `${SECTION}->addDefaultChildrenIfNoneSet('main')->useAttributeAsKey('name')->arrayPrototype()->${SIZE}`,
    [],
    { s: { main: { size: 1 } } },
  ],
  [`fixXmlConfig('path')->children()->arrayNode('paths')->scalarPrototype()`, [{ path: 'a' }], { paths: ['a'] }],
  [
    `children()->scalarNode('a')->beforeNormalization()->ifString()->then(fn ($v) => "$v!")->end()->validate()->always(fn ($v) => "$v?")`,
    [{ a: 'x' }],
    { a: 'x!?' },
  ],
  [`children()->scalarNode('a')->validate()->ifTrue(fn ($v) => $v > 1)->thenUnset()`, [{ a: 2 }], []],
  [`ignoreExtraKeys(false)`, [{ a: 1 }], { a: 1 }],
  [`append((new TreeBuilder('s'))->getRootNode()->canBeDisabled())`, [], { s: { enabled: true } }],
];

test.each(CASES)('%s with %j', (options, configs, expected) => {
  const files = configs.map((kit, at) => [`config/packages/${at}.yaml`, JSON.stringify({ kit })]);
  expect(processed(options, Object.fromEntries(files))).toEqual(expected);
});

test('an option that is not known leaves the others known', () => {
  const options = `children()->scalarNode('a')->defaultValue(getenv('A'))->end()->scalarNode('b')->defaultValue(1)`;
  expect(processed(options, {})).toMatchObject({ a: { kind: 'unknown' }, b: 1 });
});

test('so is one whose builder has a method that we do not know', () => {
  expect(processed(`children()->scalarNode('a')->defaultValue(1)->newInTenYears()`, {})).toMatchObject({
    a: { kind: 'unknown' },
  });
});

test('calls on a generated config builder are config', () => {
  const options = `fixXmlConfig('pool')->children()->scalarNode('app_name')->end()
    ->arrayNode('s')->canBeEnabled()->${SIZE}->end()->end()->end()
    ->arrayNode('pools')->useAttributeAsKey('name')->arrayPrototype()->${SIZE}`;
  const php = `<?php return static function (Symfony\\Config\\KitConfig $kit) {
    $kit->appName('shop')->s()->size(2);
    $kit->pool('a')->size(3);
    $kit->pool('b');
  };`;
  expect(processed(options, { 'config/packages/kit.php': php })).toEqual({
    app_name: 'shop',
    s: { enabled: true, size: 2 },
    pools: { a: { size: 3 }, b: { size: 1 } },
  });
});

test('config that may be prepended makes unknown only what it would change', () => {
  const files = bundle({
    options: `$root->children()->scalarNode('a')->defaultValue(1)->end()->scalarNode('b')->defaultValue(1)->end()
      ->arrayNode('pools')->useAttributeAsKey('name')->scalarPrototype()`,
    prepend: `if (getenv('X')) $container->prependExtensionConfig('kit', ['a' => 2, 'b' => 1, 'pools' => ['maybe' => 'A']]);`,
    load: `$container->setParameter('config', [$config['a'], $config['b']]);
      foreach ($config['pools'] as $id => $class) $container->register($id, $class);`,
  });
  const graph = compileApp({ ...files, 'config/packages/kit.yaml': 'kit: {pools: {sure: A}}' });
  expect([parameterOf(graph, 'config'), idsOf(graph).sort()]).toMatchObject([
    [{ kind: 'unknown' }, 1],
    ['maybe?', 'sure'],
  ]);
});

test("a bundle may prepend a YAML file, but never sees a file's text", () => {
  const files = bundle({
    options: `$root->${SIZE}`,
    prepend: `$container->prependExtensionConfig('kit', \\Symfony\\Component\\Yaml\\Yaml::parse(file_get_contents(__DIR__.'/kit.yaml')));`,
    load: `$container->setParameter('config', [$config['size'], file_get_contents(__DIR__.'/kit.yaml')]);`,
  });
  const graph = compileApp({ ...files, [`${PACKAGE}/src/DependencyInjection/kit.yaml`]: 'size: 7' });
  expect(parameterOf(graph, 'config')).toMatchObject([7, { kind: 'unknown' }]);
});
