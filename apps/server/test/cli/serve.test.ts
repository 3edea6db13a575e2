import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { listen, pageUrl } from '../../src/http/listen.ts';
import { EXAMPLES, MAIN, runCli } from '../run-cli.ts';
import { type StartOptions, startServer } from '../start-server.ts';
import { tempFolder } from '../temp-folder.ts';

async function serve(args: string[], options?: StartOptions) {
  const server = await startServer(args, options);
  onTestFinished(async () => void (await server.stop()));
  const get = async (route: string) => (await fetch(`${server.url}api/${route}`)).json();
  return { ...server, get, projects: async () => (await get('projects')).map(({ id }) => id) };
}

async function takenPort() {
  const holder = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void holder.close());
  await once(holder, 'listening');
  return (holder.address() as AddressInfo).port;
}

test('serves each named path on loopback, and lets the page browse --root', async () => {
  const cwd = tempFolder({ 'one/services.yaml': 'services: { a: { class: A } }', 'two.yaml': 'services: ~' });
  const root = tempFolder();
  const server = await serve(['one', 'two.yaml', '--root', root], { cwd });
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await server.projects()).toEqual(['one', 'two-yaml']);
  expect((await server.get('folders')).entries).toContainEqual(expect.objectContaining({ path: root }));
});

test('with no path, serves the current folder', async () => {
  const cwd = join(tempFolder({ 'blog/config/services.yaml': '' }), 'blog');
  expect(await (await serve([], { cwd })).projects()).toEqual(['blog']);
});

test('where the current folder holds no container, serves the examples and says so', async () => {
  const server = await serve([], { cwd: tempFolder() });
  const projects = await server.projects();
  expect(projects[0]).toBe('shop');
  expect(projects).toContain('broken');
  await expect.poll(server.stderr).toContain('these are the examples');
});

test('`npm start` serves the examples, or paths from the folder where it was typed', async () => {
  const options = {
    main: join(MAIN, '../start.js'),
    env: { INIT_CWD: tempFolder({ 'blog/config/services.yaml': '' }) },
  };
  expect((await (await serve([], options)).projects())[0]).toBe('shop');
  expect(await (await serve(['blog'], options)).projects()).toEqual(['blog']);
});

test('a port that was asked for and is taken is an error', async () => {
  const port = await takenPort();
  const { code, stderr } = await runCli([EXAMPLES, '--no-open', '--port', `${port}`]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(`Port ${port} is taken`)]);
});

test('a taken default port moves on', async () => {
  const port = await takenPort();
  const app = fastify();
  onTestFinished(() => app.close());
  expect(await listen(app, '127.0.0.1', port, 100)).toBeGreaterThan(port);
});

test('the printed URL can be opened, and carries the token', () => {
  expect(pageUrl('0.0.0.0', 4600, 'abc')).toBe('http://127.0.0.1:4600/?token=abc');
  expect(pageUrl('::1', 4600)).toBe('http://[::1]:4600/');
});

test('the command and its worker thread both start from saved bytecode', async () => {
  const preload = fileURLToPath(new URL('../support/report-bytecode.cjs', import.meta.url));
  const server = await serve([join(EXAMPLES, 'shop')], {
    env: { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` },
  });
  await server.get('projects/shop/graph');
  await expect.poll(() => server.stderr().match(/.* bytecode/g)?.length).toBe(2);
  expect(server.stderr().match(/.* bytecode/g)).toEqual(['command: saved bytecode', 'worker: saved bytecode']);
});

test('Ctrl+C ends it although a client listens and a worker is stuck, and leaves no upload behind', async () => {
  const temp = tempFolder();
  const preload = fileURLToPath(new URL('../support/stick-workers.cjs', import.meta.url));
  const env = { TMPDIR: temp, TEMP: temp, NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
  const server = await serve([EXAMPLES], { env });
  await fetch(`${server.url}api/projects/shop/events`);
  const headers = { 'content-type': 'application/octet-stream' };
  await fetch(`${server.url}api/projects?name=a.yaml`, { method: 'POST', headers, body: 'services: ~' });
  expect(readdirSync(temp)).toHaveLength(1);
  const graph = server.get('projects/shop/graph').catch(() => 'never answered');

  expect(await server.stop('SIGINT')).toBe('SIGINT');
  expect(await graph).toBe('never answered');
  expect(readdirSync(temp)).toEqual([]);
});
