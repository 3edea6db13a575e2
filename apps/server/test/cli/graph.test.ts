import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { graphSchema } from '@di-explorer/core/graph';
import { expect, test } from 'vitest';
import { MAIN, runCli, TEST_ENV } from '../run-cli.ts';
import { tempFolder } from '../temp-folder.ts';

const NEEDS_LOGGER = { 'config/services.yaml': 'services: { a: { class: A, public: true, arguments: ["@logger"] } }' };

function spawnLargeGraph() {
  const folder = tempFolder({ 'services.yaml': `parameters: { text: ${'é'.repeat(1_000_000)} }` });
  const child = spawn(process.execPath, [MAIN, 'graph', folder], { env: TEST_ENV });
  return { child, closed: once(child, 'close') };
}

test('prints a valid graph and nothing else, the same each time', async () => {
  const cwd = tempFolder(NEEDS_LOGGER);
  const first = await runCli(['graph', '.'], { cwd });
  expect(first).toMatchObject({ code: 0, stderr: '' });
  expect(graphSchema.parse(JSON.parse(first.stdout)).edges).toMatchObject([{ from: 'a', to: 'logger' }]);
  expect(await runCli(['graph', cwd])).toEqual(first);
});

test('--env and --strict count on either side of the command, and a broken container exits with 0', async () => {
  const cwd = tempFolder(NEEDS_LOGGER);
  const after = await runCli(['graph', '.', '--env', 'prod', '--strict'], { cwd });
  expect(after.code).toBe(0);
  expect(JSON.parse(after.stdout)).toMatchObject({
    project: { environment: 'prod' },
    diagnostics: [{ severity: 'error', code: 'missing-service' }],
  });
  expect(await runCli(['--env', 'prod', '--strict', 'graph', '.'], { cwd })).toEqual(after);
});

test('large output reaches a slow reader whole', async () => {
  const { child, closed } = spawnLargeGraph();
  await once(child.stdout, 'readable');
  await setTimeout(200);
  expect(JSON.parse(await text(child.stdout)).parameters[0].value).toHaveLength(1_000_000);
  expect(await closed).toEqual([0, null]);
});

test('a reader that leaves early is no error', async () => {
  const { child, closed } = spawnLargeGraph();
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await text(child.stderr)).toBe('');
  expect(await closed).toEqual([0, null]);
});
