import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DIAGNOSTIC_CODES } from '../../src/model/diagnostic-codes.ts';
import { compileApp } from '../support/php-app.ts';
import { compilePath } from '../support/projects.ts';

test.each([
  ['bind-in-env-file-has-no-effect', '"App\\Siren" has a parameter $muted, but bindings reach only their own file'],
  ['decorator-order-breaks-type', 'decoration_priority below 0'],
  ['default-index-method-ignored', 'only for an iterator that asks for keys'],
  ['resource-without-extension', '"../src/Rake.php" exists'],
  ['second-implementation-drops-alias', 'Alias "App\\Scale" to "App\\SpringScale", which keeps the chain'],
  ['target-names-a-service-id', "Autowire(service: 'app.fast_route')"],
  ['when-block-loses-defaults', 'do not pass between a when@ block and the rest of the file'],
])('the hint of %s names the cause', (name, words) => {
  const { diagnostics } = compilePath(join(import.meta.dirname, '../cases/causes', name), { strict: true });
  expect(diagnostics.map(({ hint }) => hint)).toEqual([expect.stringContaining(words)]);
});

test('a binding in another file is named where a parameter gets no value', () => {
  const { diagnostics } = compileApp({
    classes: ['class A { function __construct(string $dsn) {} }'],
    defaults: 'bind: { $dsn: x }',
    files: { 'config/services_dev.yaml': 'services: { b: { class: App\\A, autowire: true, public: true } }' },
  });
  expect(diagnostics.map(({ hint }) => hint)).toEqual([
    expect.stringContaining('$dsn is bound at config/services.yaml:2'),
  ]);
});

test('the manual has an entry for each code', () => {
  const manual = readFileSync(join(import.meta.dirname, '../../../../docs/problems.md'), 'utf8');
  expect(Object.keys(DIAGNOSTIC_CODES).filter((code) => !manual.includes(`| \`${code}\` |`))).toEqual([]);
});
