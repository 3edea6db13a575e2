import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../start-server.ts';
import { tempFolder } from '../temp-folder.ts';
import { writeFiles } from '../write-files.ts';
import { APP_FILES, kernelThat, servicesWith } from './app-files.ts';
import { appWith, hangNoting, isRunning, nodeOf } from './ask.ts';

async function serve(app: string, ...flags: string[]) {
  const server = await startServer([app, '--php', 'php', ...flags]);
  onTestFinished(async () => void (await server.stop()));
  const api = async (path: string, init?: RequestInit) =>
    (await fetch(new URL(`api/${path}`, server.url), init)).json();
  const [{ id }] = await api('projects');
  const graph = () => api(`projects/${id}/graph`);
  const confirmed = async () => {
    await expect.poll(async () => (await graph()).project.kernel.status).toBe('confirmed');
    return graph();
  };
  return { ...server, api, graph, confirmed };
}

const layersOf = ({ chains }) => chains.find(({ id }) => id === 'audit.writer').layers.map(({ service }) => service);

test('a save shows at once on the last build, unconfirmed, until the kernel has run again', async () => {
  const gate = join(tempFolder(), 'closed');
  const app = appWith(
    kernelThat(
      `$container->getDefinition(Desk::class)->replaceArgument(0, new DI\\Reference('audit.clock')); while (file_exists('${gate}')) { usleep(20000); clearstatcache(); }`,
    ),
  );
  const server = await serve(app);
  expect(layersOf(await server.confirmed()).slice(0, 3)).toEqual(['audit.buffered', 'App\\Signed', 'audit.ranked']);

  writeFiles(join(gate, '..'), { closed: '' });
  writeFiles(app, servicesWith('decoration_priority: 20', 'decoration_priority: -20'));
  const edited = ['App\\Signed', 'audit.buffered', 'audit.ranked'];
  await expect.poll(async () => layersOf(await server.graph()).slice(0, 3)).toEqual(edited);
  const pending = await server.graph();
  expect(pending.project.kernel.status).toBe('pending');
  // What a pass did is no edit.
  expect(pending.nodes.filter(({ stale }) => stale).map(({ id }) => id)).toEqual(['App\\Signed']);
  expect(nodeOf(pending, 'App\\Desk').arguments[0].value.id).toBe('audit.clock');

  rmSync(gate);
  const confirmed = await server.confirmed();
  expect([layersOf(confirmed).slice(0, 3), nodeOf(confirmed, 'App\\Signed').stale]).toEqual([edited, undefined]);
});

test('a newer save cancels the run, and so does stopping the server', async () => {
  const [first, second] = [join(tempFolder(), 'pid'), join(tempFolder(), 'pid')];
  const app = appWith(kernelThat(hangNoting(first)));
  const server = await serve(app);
  expect(nodeOf(await server.graph(), 'App\\Desk').kind).toBe('service');
  await expect.poll(() => existsSync(first)).toBe(true);
  writeFiles(app, kernelThat(hangNoting(second)));
  await expect.poll(async () => (await server.graph()) && existsSync(second)).toBe(true);
  await expect.poll(() => isRunning(first)).toBe(false);
  await server.stop('SIGINT');
  await expect.poll(() => isRunning(second)).toBe(false);
});

test('an edit that only the kernel understands is followed too', async () => {
  const app = appWith();
  const server = await serve(app);
  await server.confirmed();
  const pass = 'vendor/acme/audit-bundle/src/FreezeClockPass.php';
  writeFiles(app, { [pass]: APP_FILES[pass].replace('DateTimeImmutable', 'SplStack') });
  await expect.poll(async () => nodeOf(await server.graph(), 'audit.clock').class).toBe('SplStack');
});

test('a build that writes into the project does not set off the next one for ever', async () => {
  const server = await serve(
    appWith(
      kernelThat(
        "file_put_contents('config/made.xml', '<a/>'); file_put_contents('ide.json', uniqid()); usleep(300000);",
      ),
    ),
  );
  expect((await server.confirmed()).project.kernel.container).toBe('whole');
});

test('a project that the page opens is not run', async () => {
  const marker = join(tempFolder(), 'ran');
  const other = appWith(kernelThat(`touch('${marker}');`));
  const server = await serve(appWith(), '--root', other);
  const opening = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ path: other }),
  };
  const [{ id, phpCommand }] = await server.api('projects', opening);
  expect((await server.api(`projects/${id}/graph`)).project.kernel).toBeUndefined();
  await server.confirmed();
  expect([existsSync(marker), phpCommand]).toEqual([false, 'php']);
});
