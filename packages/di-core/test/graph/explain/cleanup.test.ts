import { expect, it } from 'vitest';
import { explainAccess, GraphIndex, phraseText } from '../../../src/graph/index.ts';
import { cleanupOf } from '../../../src/graph/views/index.ts';
import { codeApp } from '../../support/code.ts';
import { compileApp } from '../../support/php-app.ts';
import { nodeOf } from '../../support/projects.ts';

const cleanup = (index) => cleanupOf(index, index.graph.code);

it("lists the project's services that no user, tag, code or config leads to", () => {
  const index = codeApp(
    [
      "class Job { function run($container) { $container->get('fetched'); return new Money(); } }",
      "class Idle { function run($container) { $container->get('fetched.by_idle'); } }",
      'class Money {}',
    ],
    [
      "cron: { class: Cron, arguments: ['@injected'], tags: [console.command] }",
      'injected: { class: A }',
      'fetched: { class: B, public: true }',
      'custom: { class: C, tags: [app.collected_by_a_pass] }',
      'layer: { class: D, decorates: router }',
      "idle: { class: App\\Idle, arguments: ['@helper', !tagged_iterator app.rule], tags: [kernel.reset] }",
      'helper: { class: E }',
      'rule: { class: F, tags: [app.rule] }',
      'fetched.by_idle: { class: G, public: true }',
      'App\\Money: ~',
      'users: { class: H }',
    ],
    { 'config/packages/security.yaml': 'security: { providers: { main: { id: users } } }' },
  );
  expect(
    cleanup(index).unused.map(({ id, usedBy, namedAt }) => [id, ...usedBy, ...namedAt.map(({ file }) => file)]),
  ).toEqual([
    ['idle'],
    ['helper', 'idle'],
    ['rule', 'idle'],
    ['fetched.by_idle', 'src/Idle.php'],
    ['App\\Money', 'src/Job.php'],
    ['users', 'config/packages/security.yaml'],
  ]);
});

it('counts a class as named by PHP that declares something else', () => {
  const index = codeApp(['class Factory {}'], ['App\\Factory: ~'], {
    'config/services.yaml': 'imports: [{ resource: more.php }]\nservices:\n  App\\Factory: ~',
    'config/more.php': "<?php $container->setParameter('factory', App\\Factory::class);",
  });
  expect(cleanup(index).unused).toMatchObject([{ id: 'App\\Factory', namedAt: [{ file: 'config/more.php' }] }]);
});

it('does not offer the class of an unused service that another service has too', () => {
  const index = codeApp(['class A {}'], ['App\\A: ~', 'named: { class: App\\A, tags: [console.command] }']);
  expect(cleanup(index).unused).toMatchObject([{ id: 'App\\A', namedAt: [{ file: 'config/services.yaml', line: 3 }] }]);
});

it('counts a class as named by bin/console', () => {
  const index = codeApp(['class Cli {}'], ['App\\Cli: ~'], {
    'bin/console': '#!/usr/bin/env php\n<?php new App\\Cli();',
  });
  expect(cleanup(index).unused).toMatchObject([{ namedAt: [{ file: 'bin/console', line: 2 }] }]);
});

it('says why a service may be used all the same', () => {
  const index = codeApp(['class A { function a($container, $id) { $container->get($id); } }'], ['a: { class: A }']);
  expect(cleanup(index).doubts.map(phraseText).join()).toContain('computed name in 1 place (src/A.php:2)');
  expect(cleanupOf(index, undefined).doubts.map(phraseText).join()).toContain('The code was not read');
});

it('lists each deprecated service, alias and class that is still used, with the places', () => {
  const deprecated = "deprecated: { package: p, version: '1' }";
  const index = codeApp(
    [
      '/**\n * Sends.\n *\n * @deprecated since 2.0,\n *   use Mailer\n * @see Mailer\n */\nfinal class Post {}',
      '/** @deprecated */ class Idle {}',
      "class Job { function run($container, Post $post) { $container->get('old.name'); } }",
    ],
    [
      `old: { class: A, ${deprecated} }`,
      `idle: { class: A, ${deprecated} }`,
      'new: { class: A }',
      `old.name: { alias: new, ${deprecated} }`,
      "user: { class: B, arguments: ['@old', '@new'] }",
    ],
  );
  const found = cleanup(index).deprecated;
  expect(
    found.map(({ kind, name, usedAt }) => [kind, name, ...usedAt.map((it) => it.service ?? it.source.file)]),
  ).toEqual([
    ['service', 'old', 'user'],
    ['alias', 'old.name', 'src/Job.php'],
    ['class', 'App\\Post', 'src/Job.php'],
  ]);
  expect(found[2].message).toBe('since 2.0, use Mailer');
});

it.each([false, true])('takes a service that the framework collects for used (strict: %s)', (strict) => {
  const graph = compileApp({
    classes: ["#[AsEventListener('e')] class A { function __construct(B $b) {} function __invoke() {} }", 'class B {}'],
    framework: true,
    strict,
  });
  const fateOf = (id) => phraseText(explainAccess(new GraphIndex(graph), id).fate);
  expect(nodeOf(graph, 'App\\A').unused).toBeUndefined();
  expect(fateOf('App\\A')).toContain('the framework collects by its tag kernel.event_listener');
  expect(fateOf('App\\B')).not.toContain('removes');
});
