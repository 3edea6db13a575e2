import { describe, expect, it } from 'vitest';
import { callsOf, eventOf, subscriber } from '../support/events.ts';
import { compileFiles, compileYaml } from '../support/projects.ts';

const methodsOf = (event) => event.listeners.map(({ method }) => method);

describe('Drupal', () => {
  const HOOK = 'Drupal\\Core\\Hook\\Attribute\\Hook';
  const site = (more = {}) =>
    compileFiles({
      'config/sync/core.extension.yml': 'module: { late: 5, early: 0 }',
      'web/core/core.services.yml': 'services: { module_handler: { class: ArrayObject } }',
      'web/core/lib/Drupal/Core/Hook/Attribute/Hook.php':
        '<?php namespace Drupal\\Core\\Hook\\Attribute; class Hook {}',
      'web/modules/early/early.info.yml': 'type: module',
      'web/modules/early/early.module':
        '<?php\n/** Implements hook_cron(). */\nfunction early_cron() {\n}\nfunction early_load_all() {\n}\n#[LegacyHook]\nfunction early_help() {\n}',
      'web/modules/late/late.info.yml': 'type: module',
      'web/modules/late/late.services.yml': `services:
        late.hooks: { class: Drupal\\late\\Hook\\Hooks }
        Drupal\\late\\Hook\\Hooks: ~
        late.subscriber: { class: Drupal\\late\\Saves, tags: [{ name: event_subscriber, priority: 99 }] }`,
      'web/modules/late/src/Saves.php': `<?php namespace Drupal\\late; ${subscriber('Saves', "['config.save' => 'on']")}`,
      'web/modules/late/src/Hook/Hooks.php': `<?php namespace Drupal\\late\\Hook;
        class Hooks { #[\\${HOOK}('cron')] function purge() {} #[\\${HOOK}('help')] function help() {} }`,
      ...more,
    });

  it("takes a subscriber's priority from its class, not from its tag", () => {
    expect(callsOf(site(), 'config.save')).toEqual(['late.subscriber on 0']);
  });

  it('runs hooks by the weight of their modules, be they functions or methods', () => {
    const graph = site();
    expect(graph.events.map(({ name }) => name)).toEqual(['config.save', 'drupal_hook.cron', 'drupal_hook.help']);
    expect(methodsOf(eventOf(graph, 'drupal_hook.cron'))).toEqual(['early_cron', 'purge']);
    expect(methodsOf(eventOf(graph, 'drupal_hook.help'))).toEqual(['help']);
  });

  it('says where a module may reorder a hook', () => {
    const alter =
      "<?php\n/** Implements hook_module_implements_alter(). */\nfunction late_module_implements_alter(&$all, $hook) {\n  if ($hook === 'cron') {}\n}";
    const graph = site({ 'web/modules/late/late.module': alter });
    expect(eventOf(graph, 'drupal_hook.cron').reorderedAt).toEqual([{ file: 'web/modules/late/late.module', line: 3 }]);
    expect(eventOf(graph, 'drupal_hook.help').reorderedAt).toBeUndefined();
  });
});

describe('TYPO3', () => {
  const order = (...tags: string[]) => {
    const services = tags.map(
      (tag, at) => `  s${at}: { class: A, tags: [{ name: event.listener, event: E, method: m${at}, ${tag} }] }`,
    );
    const graph = compileFiles({
      'composer.json': '{"require": {"typo3/cms-core": "^13"}}',
      'packages/shop/composer.json': '{"name": "acme/shop", "type": "typo3-cms-extension"}',
      'packages/shop/Configuration/Services.yaml': `services:\n${services.join('\n')}`,
    });
    return methodsOf(eventOf(graph, 'E'));
  };

  it('orders by identifier where nothing else decides', () => {
    expect(order('identifier: b', 'identifier: a')).toEqual(['m1', 'm0']);
  });

  it('follows "before" and "after"', () => {
    expect(order("identifier: a, after: 'b, absent'", 'identifier: b', 'identifier: c, before: b')).toEqual([
      'm2',
      'm1',
      'm0',
    ]);
  });

  it('lets a later listener replace one of its identifier', () => {
    expect(order('identifier: a', 'identifier: a')).toEqual(['m1']);
  });
});

it("Contao's hooks and callbacks run by priority", () => {
  const graph = compileFiles({
    'composer.json': '{"require": {"contao/manager-bundle": "^5"}, "autoload": {"psr-4": {"App\\\\": "src/"}}}',
    'src/A.php': '<?php namespace App; class A { function onParseTemplate() {} function onLoadCallback() {} }',
    'config/services.yaml': `services:
      a: { class: App\\A, tags: [{ name: contao.hook, hook: parseTemplate }, { name: contao.callback, table: tl_page, target: config.onload }] }
      b: { class: App\\A, tags: [{ name: contao.hook, hook: parseTemplate, method: first, priority: 5 }] }`,
  });
  expect(callsOf(graph, 'parseTemplate', 'contao.framework')).toEqual(['b first 5', 'a onParseTemplate 0']);
  expect(callsOf(graph, 'tl_page.config.onload_callback', 'contao.listener.data_container_callback')).toEqual([
    'a onLoadCallback 0',
  ]);
});

it("Doctrine's listeners run on each connection that they name, or on all", () => {
  const graph = compileYaml(
    `parameters: { doctrine.connections: { main: a, logs: b } }
services:
  a: { class: A, tags: [{ name: doctrine.event_listener, event: onFlush }] }
  b: { class: B, tags: [{ name: doctrine.event_listener, event: onFlush, priority: 1, connection: logs }] }`,
    {},
  );
  expect(callsOf(graph, 'onFlush', 'doctrine.dbal.main_connection.event_manager')).toEqual(['a onFlush 0']);
  expect(callsOf(graph, 'onFlush', 'doctrine.dbal.logs_connection.event_manager')).toEqual([
    'b onFlush 1',
    'a onFlush 0',
  ]);
});
