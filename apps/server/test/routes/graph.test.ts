import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { serveFiles, servicesYaml } from '../support/test-app.ts';

const GRAPH = '/api/projects/app/graph';
const APP = { 'config/services.yaml': servicesYaml('mailer'), 'config/services_prod.yaml': servicesYaml('cache') };

test('each environment has a graph of its own, and the first is the default', async () => {
  const app = await serveFiles(APP);
  expect(await app.ids()).toEqual(['mailer']);
  expect(await app.ids('app', 'prod')).toEqual(['cache', 'mailer']);
});

test("the command line's environment becomes the default", async () => {
  const app = await serveFiles(APP, { environment: 'prod' });
  expect(await app.ids()).toEqual(['cache', 'mailer']);
});

test('an unknown project or environment is refused by name', async () => {
  const app = await serveFiles(APP);
  const project = await app.send('/api/projects/shop/graph');
  expect([project.status, project.json().code]).toEqual([404, 'unknown-project']);
  const environment = await app.send(`${GRAPH}?env=../staging`);
  expect([environment.status, environment.json().message]).toEqual([404, expect.stringContaining('dev, prod')]);
});

test('a broken container is a graph, not a failure', async () => {
  const app = await serveFiles({ 'config/services.yaml': 'services:\n  a: [' });
  const reply = await app.send(GRAPH);
  expect(reply.status).toBe(200);
  expect(reply.json().diagnostics).toContainEqual(expect.objectContaining({ code: 'syntax-error' }));
});

test('a client that has the graph is told so', async () => {
  const app = await serveFiles(APP);
  const { etag = '' } = (await app.send(GRAPH)).headers;
  expect(await app.send(GRAPH, { headers: { 'if-none-match': etag } })).toMatchObject({ status: 304, text: '' });
  expect((await app.send(`${GRAPH}?env=prod`, { headers: { 'if-none-match': etag } })).status).toBe(200);
});

test.each([
  ['gzip', gunzipSync],
  ['br', brotliDecompressSync],
])('a large graph is sent as %s to a client that takes it', async (encoding, unpack) => {
  const ids = Array.from({ length: 300 }, (_, index) => `service_${index}`);
  const app = await serveFiles({ 'services.yaml': servicesYaml(...ids) });
  const plain = await app.send(GRAPH);
  const packed = await app.send(GRAPH, { headers: { 'accept-encoding': encoding } });
  expect(packed.headers['content-encoding']).toBe(encoding);
  expect(packed.bytes.length).toBeLessThan(plain.bytes.length / 4);
  expect(unpack(packed.bytes).toString()).toBe(plain.text);
});
