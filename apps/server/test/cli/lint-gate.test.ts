import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCli } from '../run-cli.ts';
import { tempFolder } from '../temp-folder.ts';
import { writeFiles } from '../write-files.ts';

const typo = (id: string) => `  ${id}: { class: X, public: true, arguments: ['@mailre'] }\n`;
const config = (services: string) => ({
  'config/services.yaml': `services:\n  mailer: { class: Mailer }\n${services}`,
});
const lint = (cwd: string, ...flags: string[]) =>
  runCli(['lint', '.', ...flags], { cwd, env: { GITHUB_WORKSPACE: undefined, CI_PROJECT_DIR: undefined } });
const GATE = ['--fail-on', 'warning', '--baseline', 'baseline.json'];

test('--fail-on warning exits with 1 on a warning', async () => {
  expect((await lint(tempFolder(config(typo('a'))), '--fail-on', 'warning')).code).toBe(1);
  expect((await lint(tempFolder(config('')), '--fail-on', 'warning')).code).toBe(0);
});

test('a container that was read in part is not called free of problems', async () => {
  const { code, stdout } = await lint(tempFolder(config("  a: { class: A, arguments: ['@router'] }")));
  expect(code).toBe(0);
  expect(stdout).not.toContain('No problems');
  expect(stdout).toContain('1 id is used, and declared in nothing that was read: router.');
  expect(stdout).toContain('composer install');
});

describe('a baseline', () => {
  test('accepts its problems after their lines have moved, and no new one', async () => {
    const folder = tempFolder(config(typo('a')));
    expect(await lint(folder, '--write-baseline', 'baseline.json')).toMatchObject({ code: 0 });
    writeFiles(folder, config(`  first: { class: First }\n\n${typo('a')}`));
    expect(await lint(folder, ...GATE)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('accepts 1 problem'),
    });

    writeFiles(folder, config(typo('b') + typo('a')));
    const { code, stdout } = await lint(folder, ...GATE, '--format', 'json');
    expect(code).toBe(1);
    expect(JSON.parse(stdout).diagnostics.map(({ ids }) => ids[0])).toEqual(['b']);

    writeFiles(folder, config(''));
    expect((await lint(folder, ...GATE)).stdout).toContain('lists 1 that no longer occur');
  });

  test('tells a new member of a folded warning from one that was fixed', async () => {
    const app = (...names: string[]) => ({
      'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
      'config/services.yaml': `services:\n${names.map((id) => `  ${id}: { class: App\\A, autowire: true, public: true }\n`).join('')}`,
      'src/A.php': '<?php namespace App; class A { function __construct(string $dsn) {} }',
    });
    const folder = tempFolder(app('a', 'b', 'c', 'd', 'e'));
    await lint(folder, '--write-baseline', 'baseline.json');
    expect(JSON.parse(readFileSync(join(folder, 'baseline.json'), 'utf8')).problems).toHaveLength(1);
    for (const [ids, code] of [
      ['bcde', 0],
      ['de', 0],
      ['abcdef', 1],
    ] as const) {
      writeFiles(folder, app(...ids));
      expect((await lint(folder, ...GATE)).code, ids).toBe(code);
    }
  });

  test.each([
    [undefined, 'there is no such file'],
    ['{"format": "di-explorer-baseline", "version": 1, "problems": [{}]}', 'problem 1 is not a code and a message'],
    ['[]', 'it is some other file'],
    ['{', 'JSON'],
  ])('that is %s is refused with the cause', async (text, cause) => {
    const folder = tempFolder(config(''));
    if (text) writeFileSync(join(folder, 'baseline.json'), text);
    expect(await lint(folder, ...GATE)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  });
});

test('the SARIF log fits the published schema, and locates each problem', async () => {
  const files = {
    'config/services.yaml': 'imports: [my file.yaml]',
    'config/my file.yaml': config(typo('a'))['config/services.yaml'],
  };
  const log = JSON.parse((await lint(tempFolder(files), '--format', 'sarif')).stdout);
  // The schema is of draft 4, which the Ajv beside it reads.
  const home = createRequire(import.meta.url).resolve('@microsoft/jest-sarif');
  const load = createRequire(home);
  const ajv = new (load('ajv'))({ schemaId: 'auto' }).addMetaSchema(load('ajv/lib/refs/json-schema-draft-04.json'));
  const fits = ajv.compile(load(join(dirname(home), 'schemas/sarif-2.1.0-rtm.5.json')));
  expect(fits(log), JSON.stringify(fits.errors)).toBe(true);
  expect(fits({ ...log, runs: [{}] })).toBe(false);
  expect(log.runs[0].results).toMatchObject([
    {
      ruleId: 'missing-service',
      level: 'warning',
      locations: [
        { physicalLocation: { artifactLocation: { uri: 'config/my%20file.yaml' }, region: { startLine: 3 } } },
      ],
    },
  ]);
});

test("GitLab's report has each field that it requires, and fingerprints that survive a moved line", async () => {
  const report = async (services: string) =>
    JSON.parse((await lint(tempFolder(config(services)), '--format', 'gitlab')).stdout);
  const [before, after] = await Promise.all([report(typo('a') + typo('b')), report(`\n${typo('a')}${typo('b')}`)]);
  expect(before[0]).toEqual({
    description: '"a" needs "mailre", which is not in the input. Did you mean "mailer"?',
    check_name: 'missing-service',
    fingerprint: expect.stringMatching(/^[\da-f]{32}$/),
    severity: 'minor',
    location: { path: 'config/services.yaml', lines: { begin: 3 } },
  });
  expect(before[1].fingerprint).not.toBe(before[0].fingerprint);
  expect(after.map(({ fingerprint }) => fingerprint)).toEqual(before.map(({ fingerprint }) => fingerprint));
});
