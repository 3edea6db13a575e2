import { expect, test } from 'vitest';
import { compileApp } from '../../support/php-app.ts';
import { findings } from './support.ts';

const shadowed = (collection: string, second = 'kind: van') => {
  const services = [
    'a: { class: A, tags: [{ name: t, kind: van }] }',
    `b: { class: B, tags: [{ name: t, ${second} }] }`,
    `user: { class: U, public: true, arguments: [${collection}] }`,
  ];
  return findings(compileApp({ classes: [], services }), 'shadowed-key');
};

test('in a keyed iterator the lower priority wins the key', () => {
  expect(shadowed('!tagged_iterator { tag: t, index_by: kind }', 'kind: van, priority: 5')).toEqual([
    expect.stringMatching(/^"a" has the same key as "b".*lower priority/),
  ]);
});

test('a list has no keys to share, and distinct keys are fine', () => {
  expect(shadowed('!tagged_iterator t')).toEqual([]);
  expect(shadowed('!tagged_locator { tag: t, index_by: kind }', 'kind: bus')).toEqual([]);
});
