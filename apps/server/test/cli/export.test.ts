import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../run-cli.ts';
import { chainApp, SECRET } from '../support/chain-app.ts';
import { tempFolder } from '../temp-folder.ts';

test.each([
  ['dot', /^digraph /],
  ['mermaid', /^flowchart /m],
  ['svg', /^<svg /],
])('draws a chain as %s, with no value and nothing unrelated', async (format, start) => {
  const args = ['export', '.', '--format', format, '--lens', 'decoration', '--select', 'mailer'];
  const { code, stdout } = await runCli(args, { cwd: tempFolder(chainApp()) });
  expect(code).toBe(0);
  expect(stdout).toMatch(start);
  expect(stdout).toMatch(/log[\s\S]*retry/);
  for (const hidden of [SECRET, 'clock']) expect(stdout).not.toContain(hidden);
});

test("the format follows the output's extension", async () => {
  const cwd = tempFolder(chainApp());
  expect(await runCli(['export', '.', '-o', 'chains.svg'], { cwd })).toMatchObject({ code: 0, stdout: '' });
  expect(readFileSync(join(cwd, 'chains.svg'), 'utf8')).toMatch(/^<svg /);
});

test('an unknown id is a wrong call, with a suggestion', async () => {
  const result = await runCli(['export', '.', '--select', 'mailre'], { cwd: tempFolder(chainApp()) });
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('"mailer"') });
});

test('a decorated external id is drawn with no visibility, since that is unknown', async () => {
  const cwd = tempFolder({ 'services.yaml': 'services:\n  log: { class: Log, decorates: mailer }' });
  const { stdout } = await runCli(['export', 'services.yaml', '--lens', 'aliases', '--select', 'mailer'], { cwd });
  expect(stdout).toContain('label="mailer"');
  expect(stdout).toContain('label="log\\nprivate"');
});

test('--view draws what the page shows at that address', async () => {
  const view = 'http://localhost/#lens=board&pin=mailer&pin=clock';
  const { stdout } = await runCli(['export', '.', '--view', view], { cwd: tempFolder(chainApp()) });
  expect(stdout.match(/(?<=n\d \[label=")\w+/g)).toEqual(['mailer', 'clock']);
});

test('a picture too large to read is folded, and one that does not fold is refused', async () => {
  const serve = (count: number, needs: (at: number) => number[]) => {
    const lines = Array.from(
      { length: count },
      (_, at) => `  s${at}: { class: X, lazy: true, arguments: [${needs(at).map((other) => `'@s${other}'`)}] }`,
    );
    const cwd = tempFolder({ 'services.yaml': ['services:', ...lines].join('\n') });
    return runCli(['export', 'services.yaml', '--format', 'svg'], { cwd });
  };
  const folded = await serve(200, (at) => (at > 0 ? [0] : []));
  expect(folded.stdout).toContain('200 services, folded into groups');
  expect(folded.stderr).toContain('so it is folded');
  const refused = await serve(80, (at) => [...Array(at).keys()]);
  expect(refused).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('Narrow it with') });
});
