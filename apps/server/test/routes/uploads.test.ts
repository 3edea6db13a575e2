import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '@di-explorer/core/projects';
import { afterEach, expect, test, vi } from 'vitest';
import { dumpXml } from '../../../../packages/di-core/test/support/dumps.ts';
import { runCli } from '../run-cli.ts';
import { serveFiles, servicesYaml } from '../support/test-app.ts';
import { tempFolder } from '../temp-folder.ts';

const APP = { 'services.yaml': servicesYaml('mailer') };

afterEach(() => vi.unstubAllEnvs());

test('an uploaded service file opens as a project that shows its source and no path', async () => {
  const app = await serveFiles(APP);
  const text = servicesYaml('dropped');
  expect((await app.upload('../../my services.yaml', text)).json()).toEqual([
    { id: 'my-services-yaml', name: 'my services.yaml', kind: 'file', environments: ['dev'] },
  ]);
  expect(await app.ids('my-services-yaml')).toEqual(['dropped']);
  expect((await app.source('my services.yaml', 'my-services-yaml')).text).toBe(text);
});

test('an uploaded debug dump opens as a dump, whatever its name', async () => {
  const app = await serveFiles(APP);
  const reply = await app.upload('a.xml', dumpXml('<service id="router" class="Router"/>'));
  expect(reply.json()).toMatchObject([{ kind: 'dump' }]);
  expect(await app.ids('a-xml')).toEqual(['router']);
});

test.each(['json', 'html'])('an uploaded %s snapshot opens, and a cut one says what is wrong', async (extension) => {
  const app = await serveFiles(APP);
  const file = join(app.cwd, `taken.${extension}`);
  await runCli(['snapshot', app.folder, '-o', file]);
  const bytes = readFileSync(file);
  expect((await app.upload(`whole.${extension}`, bytes)).json()).toMatchObject([{ kind: 'snapshot' }]);
  expect(await app.ids(`whole-${extension}`)).toEqual(['mailer']);
  expect((await app.source('services.yaml', `whole-${extension}`)).status).toBe(404);

  const cut = await app.upload(`cut.${extension}`, bytes.subarray(0, 200));
  expect([cut.status, cut.json().message]).toEqual([422, expect.stringMatching(/^"cut\./)]);
});

test('an upload reads nothing but itself', async () => {
  const app = await serveFiles({ ...APP, 'src/Hidden.php': '<?php namespace App; class Hidden {}' });
  const upload = {
    imports: [{ resource: join(app.folder, 'services.yaml') }],
    services: { own: { class: 'Thing' }, 'App\\': { resource: join(app.folder, 'src') } },
  };
  await app.upload('nosy.yaml', JSON.stringify(upload));
  expect(await app.ids('nosy-yaml')).toEqual(['own']);
});

test('a file of another kind is refused by its name', async () => {
  const reply = await (await serveFiles(APP)).upload('di.config.ts', 'export default 1');
  expect([reply.status, reply.json().message]).toEqual([422, expect.stringMatching(/^"di.config.ts" is not/)]);
});

test('an upload past the limit is refused before it is read', async () => {
  const headers = { 'content-type': 'application/octet-stream', 'content-length': `${LIMITS.uploadBytes + 1}` };
  const reply = await (await serveFiles(APP)).send('/api/projects?name=big.xml', { method: 'POST', headers });
  expect([reply.status, reply.json().message]).toEqual([413, 'An upload may have at most 64 MB.']);
});

test('only the newest uploads are kept, in memory and on disk', async () => {
  const app = await serveFiles(APP);
  const temp = tempFolder();
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temp);
  for (let count = 1; count <= 21; count++) await app.upload(`${count}.yaml`, servicesYaml('a'));
  const projects = (await app.send('/api/projects')).json();
  expect(projects.slice(0, 2)).toMatchObject([{ id: 'app' }, { id: '2-yaml' }]);
  expect(readdirSync(temp)).toHaveLength(20);
});
