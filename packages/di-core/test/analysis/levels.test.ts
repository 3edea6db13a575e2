import { expect, test } from 'vitest';
import { coverageOf } from '../../src/graph/index.ts';
import { compileFiles } from '../support/projects.ts';

const SERVICES = "services:\n  App\\One: { arguments: ['@app.a'] }\n  two: { class: T, arguments: ['@app.b'] }";
const compile = (rules: string, services = SERVICES) =>
  compileFiles({ 'config/services.yaml': services, 'di-explorer.yaml': `rules:\n  ${rules}` }, { strict: false });
const problems = (rules: string) => compile(rules).diagnostics.map(({ severity, ids }) => `${severity} ${ids?.[0]}`);

test.each([
  ['missing-service: error', ['error App\\One', 'error two']],
  ['missing-service: off', []],
  ["missing-service: { level: info, ignore: 'App\\*' }", ['info two']],
  ['missing-service: { ignore: [config] }', []],
  ["missing-service: { ignore: ['**/services.yaml'] }", []],
  ['missing-service: { ignore: [conf, tw] }', ['warning App\\One', 'warning two']],
  ['lost-tag: off', ['warning App\\One', 'warning two']],
])('%s', (rules, expected) => {
  expect(problems(rules)).toEqual(expected);
});

test.each([
  ['lost-tags: off', 'Did you mean "lost-tag"?'],
  ['lost-tag: warnin', 'Did you mean "warning"?'],
])('%s is a located error', (rules, hint) => {
  expect(compile(rules, 'services:').diagnostics).toMatchObject([
    { severity: 'error', hint, source: { file: 'di-explorer.yaml', line: 2 } },
  ]);
});

test('a file that does not parse stays unread when its error is silenced', () => {
  const graph = compile('syntax-error: off', 'services: [');
  expect(graph.diagnostics).toEqual([]);
  expect(coverageOf(graph).isWhole).toBe(false);
});
