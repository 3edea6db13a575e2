import { expect, test } from 'vitest';
import { compileApp } from '../../support/php-app.ts';
import { findings } from './support.ts';

const lost = (classes: string[], services: string[], version = '7.2.0') =>
  findings(compileApp({ classes, services, version }), 'lost-tag');
const tagged = (inner: string, outer: string) =>
  lost([], [`a: { class: A, tags: [${inner}] }`, `b: { class: B, decorates: a, tags: [${outer}] }`]);

test("a decorator's own tag drops the attributes that it lacks", () => {
  expect(tagged('{ name: t, key: x, priority: 4 }', 't')).toEqual([
    expect.stringContaining('Lost: key and priority 4'),
  ]);
});

test('nothing is lost where the tag moves, is repeated, or gets a priority of its own', () => {
  expect(tagged('{ name: t, key: x }', '')).toEqual([]);
  expect(tagged('{ name: t, key: x }', '{ name: t, key: x }')).toEqual([]);
  expect(tagged('{ name: t, priority: 4 }', '{ name: t, priority: 9 }')).toEqual([]);
});

test('what a class says of its place stays behind, as far as that release of Symfony leaves it', () => {
  const classes = ["#[AsTaggedItem('cash', 7)] class Cash {}", '#[AsDecorator(Cash::class)] class Counted {}'];
  const services = [
    'App\\Cash: { tags: [t] }',
    'till: { class: T, public: true, arguments: [!tagged_iterator { tag: t, index_by: key }] }',
  ];
  expect(lost(classes, services)).toEqual([expect.stringContaining('the key and the priority 7')]);
  expect(lost(classes, services, '8.1.0')).toEqual([expect.stringContaining('but the priority 7')]);
});
