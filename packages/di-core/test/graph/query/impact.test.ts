import { expect, it } from 'vitest';
import { GraphIndex } from '../../../src/graph/index.ts';
import { impactOf } from '../../../src/graph/views/index.ts';
import { codeApp } from '../../support/code.ts';
import { dumpXml, openDump } from '../../support/dumps.ts';
import { addListener } from '../../support/events.ts';

const texts = (users) => users.map(({ id, role, through }) => [id, role, `needs ${through}`].filter(Boolean).join(' '));

it('follows what is required up to the entry points, and stops at what is optional', () => {
  const index = codeApp(
    ["class Form { function a($container) { $container->get('orders'); } }"],
    [
      'db: { class: Db, tags: [store] }',
      "connection: '@db'",
      "orders: { class: Orders, arguments: ['@connection'] }",
      "home: { class: Home, arguments: ['@orders'], tags: [controller.service_arguments] }",
      "cron: { class: Cron, arguments: [!service { class: Job, arguments: ['@db'] }], tags: [console.command] }",
      "stats: { class: Stats, arguments: ['@?db'] }",
      'backup: { class: Backup, arguments: [!tagged_iterator store] }',
      "page: { class: Page, arguments: ['@stats'] }",
    ],
  );
  const { fails, loses, failsInCode } = impactOf(index, index.graph.code, 'db');
  expect(texts(fails).sort()).toEqual(['cron command needs db', 'home controller needs orders', 'orders needs db']);
  expect(texts(loses)).toEqual(['stats needs db', 'backup needs db']);
  expect(failsInCode.map(({ source }) => source.file)).toEqual(['src/Form.php']);
});

it('breaks the callers of a decorated service, and nothing for a decorator', () => {
  const index = codeApp(
    [],
    [
      'db: { class: Db }',
      "log: { class: Log, decorates: db, arguments: ['@.inner'] }",
      "a: { class: A, arguments: ['@db'] }",
    ],
  );
  expect(impactOf(index, undefined, 'db').fails.map(({ id }) => id)).toEqual(['log', 'a']);
  expect(impactOf(index, undefined, 'log')).toMatchObject({ leavesChain: 'db', fails: [] });
});

it("in a dump, finds the controller behind an action's argument, and does not blame the dispatcher", () => {
  const locator = (id, key, target) =>
    `<service id="${id}" class="L"><tag name="container.service_locator"/><argument type="collection"><argument key="${key}" type="service_closure" id="${target}"/></argument></service>`;
  const graph = openDump(
    dumpXml(`
      <service id="db" class="Db"/>
      <service id="audit" class="Audit"><tag name="kernel.event_subscriber"/><argument type="service" id="db"/></service>
      <service id="event_dispatcher" class="Hub" public="true">${addListener('e', 'audit', 'on', 0)}</service>
      <service id="App\\Home" class="App\\Home" public="true"><tag name="controller.service_arguments"/></service>
      ${locator('.action', 'db', 'db')}${locator('.actions', 'App\\Home::index', '.action')}
      <service id="resolver" class="Resolver" public="true"><argument type="service" id=".actions"/></service>`),
  );
  const { fails, loses } = impactOf(new GraphIndex(graph), undefined, 'db');
  expect(texts(fails)).toEqual(['audit listener needs db', 'App\\Home controller needs db']);
  expect(texts(loses)).toEqual(['event_dispatcher needs audit']);
});
