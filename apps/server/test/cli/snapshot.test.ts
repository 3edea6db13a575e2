import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MAIN, runCli, TEST_ENV } from '../run-cli.ts';
import { chainApp, SECRET } from '../support/chain-app.ts';
import { tempFolder } from '../temp-folder.ts';

async function take(cwd: string, file: string, ...flags: string[]) {
  expect(await runCli(['snapshot', '.', '-o', file, ...flags], { cwd })).toMatchObject({ code: 0, stdout: '' });
  return readFileSync(join(cwd, file), 'utf8');
}

const graphOf = async (cwd: string, file: string) => JSON.parse((await runCli(['graph', file], { cwd })).stdout);

test.each(['out.json', 'out.html'])('%s has the same bytes each time, and opens without its secrets', async (file) => {
  const cwd = tempFolder(chainApp());
  const flags = ['--title', 'Mail </script>', '--lens', 'decoration', '--select', 'mailer'];
  const text = await take(cwd, file, ...flags);
  expect(await take(cwd, file, ...flags)).toBe(text);

  const graph = await graphOf(cwd, file);
  expect(graph.snapshot).toMatchObject({ title: 'Mail </script>', view: 'lens=decoration&select=mailer' });
  expect(graph.chains).toEqual((await graphOf(cwd, '.')).chains);
  for (const hidden of [SECRET, cwd]) expect(text + JSON.stringify(graph)).not.toContain(hidden);
});

test('--with-values keeps the literals, and says so', async () => {
  const { stdout, stderr } = await runCli(['snapshot', '.', '-o', '-', '--with-values'], {
    cwd: tempFolder(chainApp()),
  });
  expect(stdout).toContain(SECRET);
  expect(stderr).toContain('passwords included');
});

test('--only-view leaves out what the view does not show', async () => {
  const text = await take(tempFolder(chainApp()), 'out.json', '--select', 'mailer', '--only-view');
  const ids = JSON.parse(text).graph.nodes.map(({ id }) => id);
  expect(ids).toContain('retry');
  expect(ids).not.toContain('clock');
});

test.each([
  ['lens=dependencies&select=a&to=d', ['a', 'b', 'c', 'd']],
  ['lens=dependencies&select=a&depth=all', ['a', 'b', 'c', 'd', 'e']],
  ['lens=dependencies&select=a', ['a', 'b']],
])('--only-view keeps what the page draws for %s', async (view, ids) => {
  const steps = ['ab', 'bc', 'cd', 'de'].map(([id, next]) => `  ${id}: { class: X, arguments: ['@${next}'] }`);
  const services = ['services:', ...steps, '  e: { class: X }', '  apart: { class: X }'].join('\n');
  const text = await take(tempFolder({ 'config/services.yaml': services }), 'out.json', '--view', view, '--only-view');
  expect(JSON.parse(text).graph.nodes.map(({ id }) => id)).toEqual(ids);
});

test.skipIf(process.platform === 'win32')('a write that fails half way leaves the old file whole', () => {
  const cwd = tempFolder({ ...chainApp(), 'out.html': 'old' });
  const limited = ['-c', 'ulimit -f 64; trap "" XFSZ; exec "$@"', 'sh', process.execPath, MAIN];
  const { status, stderr } = spawnSync('sh', [...limited, 'snapshot', '.', '-o', 'out.html'], { cwd, env: TEST_ENV });
  expect([status, String(stderr)]).toEqual([2, expect.stringContaining('Cannot write "out.html"')]);
  expect(readFileSync(join(cwd, 'out.html'), 'utf8')).toBe('old');
  expect(readdirSync(cwd).sort()).toEqual(['config', 'out.html']);
});

test.each([
  ['out.txt', 'must end in .json or .html'],
  ['absent/out.json', 'its folder does not exist'],
])('%s is refused in one line', async (file, cause) => {
  const { code, stderr } = await runCli(['snapshot', '.', '-o', file], { cwd: tempFolder(chainApp()) });
  expect([code, stderr.trimEnd().split('\n')]).toEqual([2, [expect.stringContaining(cause)]]);
});
