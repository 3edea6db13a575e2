import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { followEvents } from '../support/follow-events.ts';
import { serveFiles, servicesYaml } from '../support/test-app.ts';

const GRAPH = '/api/projects/app/graph';
const workerFile = fileURLToPath(new URL('../support/faulty.worker.mjs', import.meta.url));
const faulty = (fault: string) => ({ 'services.yaml': servicesYaml('mailer'), fault });

test.each([
  ['crash', 'The compiler crashed: out of luck', 1],
  ['exit', 'The compiler stopped before it had finished.', 0],
])('a worker that ends by "%s" costs one request', async (fault, message, crashes) => {
  const onCrash = vi.fn();
  const app = await serveFiles(faulty(fault), { workerFile, onCrash });
  expect((await app.send(GRAPH)).json()).toEqual({ code: 'compile-failed', message });
  expect(onCrash).toHaveBeenCalledTimes(crashes);
  rmSync(join(app.folder, 'fault'));
  await expect.poll(() => app.ids()).toEqual(['mailer']);
});

test('a busy worker reports its progress, and holds up no other project', async () => {
  const app = await serveFiles({ ...faulty('spin'), '../blog/services.yaml': servicesYaml('posts') }, { workerFile });
  const events = await followEvents(app);
  const progress = await events.after('progress', () => void app.send(GRAPH).catch(() => {}));
  expect(progress).toEqual({ environment: 'dev', step: 'passes', files: 7 });
  await app.open(join(app.cwd, 'blog'));
  expect(await app.ids('blog')).toEqual(['posts']);
});

test('a stuck worker is stopped and replaced', async () => {
  const app = await serveFiles(faulty('spin'), { workerFile });
  const events = await followEvents(app);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const reply = app.send(GRAPH);
  try {
    await events.after('progress', () => {});
    vi.advanceTimersByTime(60_000);
  } finally {
    vi.useRealTimers();
  }
  expect((await reply).json().message).toBe('The compiler made no progress for 60 s and was stopped.');
  rmSync(join(app.folder, 'fault'));
  await expect.poll(() => app.ids()).toEqual(['mailer']);
});
