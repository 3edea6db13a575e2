import { once } from 'node:events';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { followEvents } from '../support/follow-events.ts';
import { retainedBytes } from '../support/retained-bytes.mjs';
import { serveFiles, servicesYaml } from '../support/test-app.ts';
import { writeFiles } from '../write-files.ts';

const SERVICES = 'config/services.yaml';

test('a burst of 1,000 changes ends in the right graph, without a compile for each', async () => {
  const app = await serveFiles({ [SERVICES]: '', 'config/packages/0.yaml': '' });
  await app.ids();
  const events = await followEvents(app);
  const ids = Array.from({ length: 1000 }, (_, index) => `service_${index}`);
  for (const [index, id] of ids.entries()) {
    writeFiles(app.folder, { [`config/packages/${index}.yaml`]: servicesYaml(id) });
    if (index % 10 === 0) await setImmediate();
  }
  await expect.poll(() => app.ids()).toEqual(ids.sort());
  expect(events.named('changed').length + events.named('unchanged').length).toBeLessThan(110);
});

test('50 clients share one compile, and each hears of a change', async () => {
  const app = await serveFiles({ [SERVICES]: servicesYaml('first') });
  const clients = await Promise.all(Array.from({ length: 50 }, () => followEvents(app)));
  const askAll = () => Promise.all(clients.map(() => app.ids()));
  expect(await askAll()).toEqual(clients.map(() => ['first']));
  expect(clients[0].named('unchanged')).toEqual([]);

  saveAtomically(app.folder, servicesYaml('second'));
  for (const client of clients) await expect.poll(() => client.named('changed')).toHaveLength(2);
  expect(await askAll()).toEqual(clients.map(() => ['second']));
});

test('memory and handles stay flat over 500 reloads', { timeout: 600_000 }, async () => {
  const workerFile = fileURLToPath(new URL('../support/measured.worker.mjs', import.meta.url));
  // A graph of 100 kB, so that keeping each one, or each text, would show as 40 MB.
  const config = (count: number) =>
    `parameters: { text: v${count}${'x'.repeat(100_000)} }\n${servicesYaml(`v${count}`)}`;
  const app = await serveFiles({ [SERVICES]: config(0) }, { workerFile });
  await app.ids();
  const events = await followEvents(app);
  const channel = new BroadcastChannel('retained-bytes');
  onTestFinished(() => channel.close());

  async function measureAfterReloads(from: number, to: number) {
    for (let count = from; count <= to; count++) {
      await events.after('changed', () => saveAtomically(app.folder, config(count)));
      expect(await app.ids()).toEqual([`v${count}`]);
    }
    channel.postMessage('measure');
    const [{ data: worker }] = await once(channel, 'message');
    return { worker, server: retainedBytes(), handles: process.getActiveResourcesInfo().length };
  }

  const warm = await measureAfterReloads(1, 100);
  const last = await measureAfterReloads(101, 500);
  expect(last.worker - warm.worker).toBeLessThan(8e6);
  expect(last.server - warm.server).toBeLessThan(8e6);
  expect(last.handles - warm.handles).toBeLessThan(10);
});

function saveAtomically(folder: string, text: string) {
  writeFiles(folder, { [`${SERVICES}~`]: text });
  renameSync(join(folder, `${SERVICES}~`), join(folder, SERVICES));
}
