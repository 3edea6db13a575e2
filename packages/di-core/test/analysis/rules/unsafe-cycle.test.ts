import { expect, test } from 'vitest';
import { compileApp } from '../../support/php-app.ts';
import { findings } from './support.ts';

const unsafe = (classes: string[], services: string[]) =>
  findings(compileApp({ classes, services, version: '7.2.0' }), 'unsafe-cycle');

test('a constructor that loops over an iterator whose member needs it', () => {
  const registry = (body: string) =>
    unsafe(
      [
        `class Registry { function __construct(iterable $all) { ${body} } }`,
        'class Member { function __construct(Registry $r) {} }',
      ],
      ['App\\Member: { tags: [t] }', 'App\\Registry: { public: true, arguments: [!tagged_iterator t] }'],
    );
  expect(registry('foreach ($all as $one) {}')).toEqual([expect.stringContaining('loops over $all')]);
  expect(registry('$this->all = $all;')).toEqual([]);
  expect(registry('$this->load = fn () => [...$all];')).toEqual([]);
});

test('a constructor that calls a service whose setter is still waiting for it', () => {
  const cycle = (body: string) =>
    unsafe(
      [`class A { function __construct(B $b) { ${body} } }`, 'class B { function setA(A $a) {} function run() {} }'],
      ['App\\A: { public: true }', "App\\B: { calls: [[setA, ['@App\\A']]] }"],
    );
  expect(cycle('$b->run();')).toEqual([expect.stringContaining('calls "App\\B" in its constructor')]);
  expect(cycle('$this->b = $b;')).toEqual([]);
});

test('a composite whose tag moved to its decorator collects itself through that', () => {
  const services = [
    'all: { class: A, public: true, tags: [t], arguments: [!tagged_iterator t] }',
    "logged: { class: B, decorates: all, arguments: ['@.inner'] }",
  ];
  expect(unsafe([], services)).toEqual([expect.stringContaining('through its decorator "logged"')]);
});
