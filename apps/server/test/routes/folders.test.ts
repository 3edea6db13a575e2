import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serveFiles, servicesYaml } from '../support/test-app.ts';

async function serveFolders() {
  const app = await serveFiles({
    'services.yaml': servicesYaml('mailer'),
    'src/Mailer.php': '',
    'logo.png': '',
    '.git/config.json': '',
    'node_modules/a/package.json': '',
    '../../cwd-private/services.yaml': '',
  });
  symlinkSync(join(app.outside, 'cwd-private'), join(app.folder, 'link'), 'junction');
  return { ...app, list: (path: string) => app.send(`/api/folders?${new URLSearchParams({ path })}`) };
}

test('with no path, lists the roots', async () => {
  const { send, cwd, folder } = await serveFolders();
  expect((await send('/api/folders')).json().entries).toMatchObject([{ path: cwd }, { path: folder }]);
});

test('lists folders, then the files that could be opened', async () => {
  const { list, cwd, folder } = await serveFolders();
  expect((await list(folder)).json()).toEqual({
    path: folder,
    parent: cwd,
    entries: [
      { name: 'src', path: join(folder, 'src'), type: 'folder' },
      { name: 'services.yaml', path: join(folder, 'services.yaml'), type: 'file' },
    ],
  });
  expect((await list(cwd)).json().parent).toBeUndefined();
});

test('lists nothing outside the roots, and does not tell what exists there', async () => {
  const { list, send, cwd, folder, outside } = await serveFolders();
  for (const path of [outside, `${cwd}/..`, `${cwd}-private`, join(folder, 'link'), join(folder, 'link', 'gone')]) {
    expect((await list(path)).status, path).toBe(403);
  }
  expect((await send(`/api/folders?path=${encodeURIComponent(cwd)}%2f%2e%2e`)).status).toBe(403);
});

test('a missing folder or a file is refused with its cause', async () => {
  const { list, folder } = await serveFolders();
  expect((await list(join(folder, 'gone'))).json().code).toBe('not-found');
  expect((await list(join(folder, 'services.yaml'))).json().message).toContain('is not a folder');
});
