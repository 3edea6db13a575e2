import { expect, it } from 'vitest';
import { argumentsOf, nodeOf, problemsOf } from '../support/projects.ts';
import { builderScript, compilePhp, ref } from './support.ts';

const compile = (body, others?, options?) => compilePhp(builderScript(body), others, options);

it.each(['ChildDefinition', 'DefinitionDecorator'])('makes a child with %s', (className) => {
  const graph = compile(`
    $container->setDefinition('base', new Definition('Base', ['one', 'two']))->setAbstract(true);
    $child = $container->setDefinition('child', new ${className}('base'));
    $child->replaceArgument(0, 'first')->addArgument('three');`);
  expect(nodeOf(graph, 'child')).toMatchObject({ class: 'Base', parent: 'base' });
  expect(argumentsOf(graph, 'child')).toEqual(['first', 'two', 'three']);
});

it("reads Symfony's argument objects", () => {
  const graph = compile(`$container->setParameter('p', 5);
    $container->register('b', 'B')->addTag('t');
    $container->register('a', 'A')->setArguments([
      new Reference('b', ContainerInterface::IGNORE_ON_INVALID_REFERENCE),
      new Parameter('p'),
      (new Definition('C'))->addArgument(1),
      new Argument\\ServiceClosureArgument(new Reference('b')),
      new Argument\\TaggedIteratorArgument('t'),
      new Argument\\ServiceLocatorArgument(new Argument\\TaggedIteratorArgument('t', null, null, true)),
    ]);`);
  expect(argumentsOf(graph, 'a')).toMatchObject([
    ref('b', { onInvalid: 'ignore' }),
    5,
    ref('.anonymous.a.1'),
    ref('b', { as: 'closure' }),
    { kind: 'iterator', items: [{ value: ref('b') }] },
    { kind: 'locator', items: [{ key: 'b' }] },
  ]);
  expect(argumentsOf(graph, '.anonymous.a.1')).toEqual([1]);
});

it('goes on changing a definition after an import, and after it is fetched again', () => {
  const graph = compile(
    `$a = $container->register('a', 'A')->addArgument(1)->addTag('old')->addMethodCall('setX');
     $loader->import('more.yaml');
     $a->addArgument(2)->clearTag('old')->addTag('new');
     $container->findDefinition('alias')->addArgument(3)->removeMethodCall('setX');
     $container->getAlias('alias')->setPublic(true);`,
    { 'config/more.yaml': "services: { alias: '@a' }" },
  );
  expect(argumentsOf(graph, 'a')).toEqual([1, 2, 3]);
  expect(nodeOf(graph, 'a').tags.map((tag) => tag.name)).toEqual(['new']);
  expect([nodeOf(graph, 'a').calls, nodeOf(graph, 'a').replaced]).toEqual([undefined, undefined]);
  expect(nodeOf(graph, 'alias').public).toBe(true);
});

it('reads parameters back, and deprecates them', () => {
  const graph = compile(`$container->setParameter('pools', ['a', 'b']);
    $container->deprecateParameter('pools', 'acme/cache', '1.3');
    if ($container->getParameter('kernel.debug') && $container->hasParameter('pools')) {
      foreach ($container->getParameter('pools') as $pool) $container->register("pool.$pool", 'Pool');
    }`);
  expect(graph.nodes.map((node) => node.id)).toEqual(['pool.a', 'pool.b']);
  expect(graph.parameters.find(({ name }) => name === 'pools').deprecated).toEqual({
    package: 'acme/cache',
    version: '1.3',
    message: 'The parameter "pools" is deprecated.',
  });
});

it('refuses to deprecate a parameter that is not set', () => {
  const graph = compile(`$container->deprecateParameter('p', 'a/b', '1');`, {}, { strict: true });
  expect(problemsOf(graph)).toEqual(['error invalid-config config/services.php:2']);
});

it('registers classes, autoconfiguration and aliases for arguments', () => {
  const graph = compile(
    `$loader->registerClasses((new Definition())->setAutoconfigured(true), 'App\\\\', '../src/*', '../src/Skipped.php');
     $container->registerForAutoconfiguration(App\\Rule::class)->addTag('rule');
     $container->registerAliasForArgument('app.main_rule', App\\Rule::class);
     $container->setAlias('app.main_rule', new Alias(App\\Rule::class, true));`,
    {
      'src/Rule.php': '<?php namespace App; class Rule {}',
      'src/Skipped.php': '<?php namespace App; class Skipped {}',
    },
  );
  expect(graph.nodes.map((node) => node.id)).toEqual(['App\\Rule', 'App\\Rule $appMainRule', 'app.main_rule']);
  expect(nodeOf(graph, 'App\\Rule').tags).toMatchObject([{ name: 'rule' }]);
});

it('says that a compiler pass is not run, and that a function given the builder is not followed', () => {
  const graph = compile(
    `$container->addCompilerPass(new Pass());\nconfigure($container);\n$container->register('a', 'A');`,
  );
  expect(problemsOf(graph)).toEqual([2, 3].map((line) => `warning not-evaluated config/services.php:${line}`));
  expect(nodeOf(graph, 'a').class).toBe('A');
});
