import { expect, it } from 'vitest';
import { compileFiles, problemsOf } from '../../support/projects.ts';

const compile = (yaml: string) => compileFiles({ 'shop/shop.services.yml': yaml });

it.each([
  'services: { a: { class: A } }\nimports: []',
  'services:\n  _defaults: { bind: { $a: 1 } }\n  a: { class: A }',
  'services:\n  a: { class: A, arguments: [[\'@=service("b")\']] }',
  'services:\n  a: { class: A, calls: [{ setName: [x] }] }',
  'services:\n  a: { class: A, tags: [{ app.rule: { priority: 1 } }] }',
  'services:\n  _instanceof: { A: { tags: [t] } }\n  a: { class: A }',
])('Drupal refuses %j', (yaml) => {
  expect(problemsOf(compile(yaml))).toEqual(['error invalid-config shop/shop.services.yml:2']);
});

it('Drupal takes the long forms', () => {
  const yaml = 'services:\n  a: { class: A, calls: [[set, [x]], { method: run }], tags: [t, { name: u }] }';
  expect(problemsOf(compile(yaml))).toEqual([]);
});

it('warns that Drupal passes over the bindings of a service', () => {
  expect(compile('services:\n  a: { class: A, bind: { $name: x } }').diagnostics).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('"bind" has no effect in Drupal') },
  ]);
});
