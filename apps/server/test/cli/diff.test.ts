import { execFileSync } from 'node:child_process';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../run-cli.ts';
import { chainApp, SECRET } from '../support/chain-app.ts';
import { commitAll } from '../support/commit.ts';
import { tempFolder } from '../temp-folder.ts';
import { writeFiles } from '../write-files.ts';

async function reordered(cwd: string, ...sides: string[]) {
  const { stdout, stderr } = await runCli(['diff', ...sides, '--format', 'json'], { cwd });
  expect(stderr).toBe('');
  const order = (layers) => layers.map(({ id }) => id).join(' ');
  return JSON.parse(stdout).chains.map(({ before, after }) => `${order(before)} → ${order(after)}`);
}
const SWAPPED = ['log retry mailer → retry log mailer'];

test('compares two projects, and exits with 1 only when asked to', async () => {
  const [before, after] = [tempFolder(chainApp()), tempFolder(chainApp(9))];
  expect(await reordered(before, before, after)).toEqual(SWAPPED);
  expect(await runCli(['diff', before, after])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/order changed/),
  });
  expect((await runCli(['diff', before, after, '--exit-code'])).code).toBe(1);
  expect((await runCli(['diff', before, after, '-f', 'markdown'])).stdout).toMatch(
    /\| 1 \| `log` \(0\).* \| `retry` \(5\)/,
  );
});

test.each(['text', 'json', 'markdown'])('%s holds no absolute path', async (format) => {
  const [before, after] = [tempFolder(chainApp()), tempFolder(chainApp(9))];
  const { stdout } = await runCli(['diff', before, after, '--format', format]);
  expect(stdout).toContain(basename(before));
  expect(stdout).not.toContain(dirname(before));
});

test('compares two environments', async () => {
  const cwd = tempFolder({ ...chainApp(), 'config/services_prod.yaml': chainApp(9)['config/services.yaml'] });
  expect(await reordered(cwd, '.', '--after-env', 'prod')).toEqual(SWAPPED);
});

test('compares a snapshot with the project that it was taken of', async () => {
  const cwd = tempFolder(chainApp());
  await runCli(['snapshot', '.', '-o', 'then.json'], { cwd });
  expect((await runCli(['diff', 'then.json', '.', '--exit-code'], { cwd })).code).toBe(0);
  writeFiles(cwd, chainApp(9));
  expect(await reordered(cwd, 'then.json', '.')).toEqual(SWAPPED);
});

test('reads git revisions, and leaves the work tree as it is', async () => {
  const cwd = tempFolder();
  writeFiles(join(cwd, 'app'), chainApp());
  commitAll(cwd);
  writeFiles(join(cwd, 'app'), chainApp(9));
  expect(await reordered(join(cwd, 'app'), 'HEAD')).toEqual(SWAPPED);
  expect(String(execFileSync('git', ['status', '--short'], { cwd }))).toBe(' M app/config/services.yaml\n');
  commitAll(cwd);
  expect(await reordered(cwd, 'HEAD~1:app', 'HEAD:app')).toEqual(SWAPPED);
  expect(await runCli(['diff', 'nowhere', 'app'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"nowhere" is neither a path nor a revision'),
  });
});

test('a moved line or another secret is no difference, unless values are asked for', async () => {
  const text = `\n\n${chainApp()['config/services.yaml'].replace(SECRET, 'another')}`;
  const sides = [tempFolder(chainApp()), tempFolder({ 'config/services.yaml': text })];
  expect((await runCli(['diff', ...sides, '--exit-code'])).code).toBe(0);
  expect(await runCli(['diff', ...sides, '--exit-code', '--with-values'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(SECRET),
  });
});
