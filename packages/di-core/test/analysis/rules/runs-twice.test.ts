import { expect, test } from 'vitest';
import { compileApp } from '../../support/php-app.ts';
import { findings } from './support.ts';

const twice = (classes: string[], services: string[]) =>
  findings(compileApp({ classes, services, strict: false }), 'runs-twice');
const SUBSCRIBER = `class Ear implements \\Symfony\\Component\\EventDispatcher\\EventSubscriberInterface {
  static function getSubscribedEvents() { return ['ring' => 'hear']; } function hear() {} }`;
const listener = (id: string, more: string) =>
  `${id}: { class: Ear, tags: [{ name: kernel.event_listener, event: ring, method: hear }], autowire: false, ${more} }`;

test('a subscriber that is also tagged as a listener of its event', () => {
  const tag = 'App\\Ear: { tags: [{ name: kernel.event_listener, event: ring, method: hear, priority: 5 }] }';
  expect(twice([SUBSCRIBER], [tag])).toEqual([expect.stringMatching(/hear\(\) listens to ring twice/)]);
});

test('an attribute beside a tag', () => {
  const tag = 'App\\Ear: { tags: [{ name: kernel.event_listener, event: ring, method: __invoke }] }';
  expect(twice(["#[AsEventListener('ring')] class Ear { function __invoke() {} }"], [tag])).toHaveLength(1);
});

test('two services of one class are reported once, and not where their arguments differ', () => {
  expect(twice([], [listener('a', 'arguments: [1]'), listener('b', 'arguments: [1]')])).toHaveLength(1);
  expect(twice([], [listener('a', 'arguments: [1]'), listener('b', 'arguments: [2]')])).toEqual([]);
});

test('one method at two priorities is meant', () => {
  const both =
    "#[AsEventListener('ring', priority: 9)] #[AsEventListener('ring', priority: -9)] class Ear { function __invoke() {} }";
  expect(twice([both], [])).toEqual([]);
});
