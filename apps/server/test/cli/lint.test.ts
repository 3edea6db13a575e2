import { expect, test } from 'vitest';
import { runCli } from '../run-cli.ts';
import { chainApp, HOSTILE_ID } from '../support/chain-app.ts';
import { tempFolder } from '../temp-folder.ts';

const TYPO = "typo: { class: X, public: true, arguments: ['@mailre'] }";
const lint = (more: string, ...flags: string[]) =>
  runCli(['lint', '.', ...flags], { cwd: tempFolder(chainApp(0, more)), env: { GITHUB_WORKSPACE: undefined } });

test('a sound container passes', async () => {
  expect(await lint('', '--strict')).toEqual({ code: 0, stdout: 'No problems in 6 services (dev).\n', stderr: '' });
});

test('an error has its place, its line of code and a hint, and exits with 1', async () => {
  const { code, stdout } = await lint(TYPO, '--strict');
  expect(code).toBe(1);
  expect(stdout).toMatch(/^config.services.yaml:9:47: error: .*"mailre".*\[missing-service\]\n/);
  expect(stdout).toContain(TYPO);
  expect(stdout).toContain('hint: Did you mean "mailer"?');
});

test('a warning does not change the exit code', async () => {
  const { code, stdout } = await lint(TYPO, '--format', 'json');
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ errors: 0, warnings: 1, diagnostics: [{ source: { line: 9 } }] });
});

test('a GitHub annotation is one line, whatever the id holds', async () => {
  const service = `${JSON.stringify(HOSTILE_ID)}: { class: X, public: true, arguments: ['@mailre'] }`;
  const { code, stdout } = await lint(service, '--strict', '--format', 'github');
  expect(code).toBe(1);
  const lines = stdout.trimEnd().split('\n');
  expect(
    lines.filter((line) => !/^::error file=config\/services.yaml,line=9,col=\d+,title=[a-z-]+::/.test(line)),
  ).toEqual([]);
  expect(stdout).toContain('%0A::error::y');
  expect(stdout).not.toContain('\u001b');
});
