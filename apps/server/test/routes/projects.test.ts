import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serveFiles, servicesYaml } from '../support/test-app.ts';

const APP = { 'config/services.yaml': servicesYaml('mailer') };

test('lists the open projects with their environments', async () => {
  const { send, folder } = await serveFiles(APP);
  expect((await send('/api/projects')).json()).toEqual([
    {
      id: 'app',
      name: 'app',
      kind: 'symfony',
      environments: ['dev', 'prod'],
      path: folder,
      root: folder,
      phpCommand: 'php',
    },
  ]);
});

test('opens a folder once, under an id that is free and safe in a URL', async () => {
  const app = await serveFiles({ ...APP, '../old/Àpp/services.yaml': servicesYaml('legacy') });
  const path = join(app.cwd, 'old', 'Àpp');
  expect((await app.open(path)).json()).toMatchObject([{ id: 'app-2', name: 'Àpp' }]);
  expect((await app.open(path)).json()).toMatchObject([{ id: 'app-2' }]);
  expect(await app.ids('app-2')).toEqual(['legacy']);
});

test('opens each project in a folder of projects', async () => {
  const app = await serveFiles({
    ...APP,
    '../all/blog/config/services.yaml': '',
    '../all/wiki/config/services.yaml': '',
  });
  expect((await app.open(join(app.cwd, 'all'))).json()).toMatchObject([{ id: 'blog' }, { id: 'wiki' }]);
});

test('says why a path cannot be opened', async () => {
  const app = await serveFiles({ ...APP, '../notes/todo.txt': 'milk' });
  expect((await app.open(join(app.cwd, 'gone'))).json().code).toBe('not-found');
  expect((await app.open(join(app.cwd, 'notes'))).json().code).toBe('nothing-to-read');
});

test('never runs a di.config.ts for the page', async () => {
  const app = await serveFiles({ ...APP, '../code/di.config.ts': 'export default 1' });
  const reply = await app.open(join(app.cwd, 'code', 'di.config.ts'));
  expect([reply.status, reply.json().message]).toEqual([422, expect.stringContaining('command line')]);
});

test('opens nothing outside the roots, by "..", by a link or by an import', async () => {
  const app = await serveFiles({
    ...APP,
    '../../private/services.yaml': servicesYaml('secret'),
    '../nosy/services.yaml': `imports: [{ resource: ../../private/services.yaml }]\n${servicesYaml('own')}`,
  });
  symlinkSync(join(app.outside, 'private'), join(app.cwd, 'link'), 'junction');
  for (const path of [`${app.cwd}/../private`, join(app.cwd, 'link'), join(app.outside, 'gone')]) {
    expect((await app.open(path)).status).toBe(403);
  }
  await app.open(join(app.cwd, 'nosy'));
  expect(await app.ids('nosy')).toEqual(['own']);
});

test.each([
  ['application/json', '{"path":'],
  ['application/json', '{}'],
  ['application/json', '{"path":"a\\u0000b"}'],
  ['application/json', 'null'],
  ['text/plain', '{"path":"."}'],
  ['application/octet-stream', 'a file without a name'],
])('refuses the %s body %s', async (type, body) => {
  const reply = await (await serveFiles(APP)).post('/api/projects', type, body);
  expect([reply.status, reply.json().code]).toEqual([400, 'bad-request']);
});
