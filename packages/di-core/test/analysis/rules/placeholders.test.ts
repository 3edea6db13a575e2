import { expect, test } from 'vitest';
import { compileFiles } from '../../support/projects.ts';

const problems = (parameter: string) =>
  compileFiles({ 'config/services.yaml': `parameters: { ${parameter} }` }, { strict: false }).diagnostics;

test.each([
  ["db: '%env(DB_PASSWORD:-hunter2)%'", 'invalid-config'],
  ["db: '%env(int:DB_PASSWORD:hunter2)%'", 'invalid-config'],
  ["db: '%env(DB_PASSWORD=hunter2)%'", 'invalid-config'],
  ["db: 'mysql://a%40hunter2%21@db'", 'missing-parameter'],
  ["db_password: 'x%hunter2%y'", 'missing-parameter'],
])('%s is a warning that does not quote the password', (parameter, code) => {
  expect(problems(parameter)).toMatchObject([{ severity: 'warning', code, source: { line: 1 } }]);
  expect(JSON.stringify(problems(parameter))).not.toContain('hunter2');
});

test.each([
  "a: '%env(key:HOST:json:SETTINGS)%'",
  "a: '%env(default::NAME)%'",
  "dsn: 'mysql://%user%@%host%'",
  "a: '100%% or 50%%'",
])('%s is sound', (parameter) => expect(problems(parameter)).toEqual([]));
