import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serveFiles, servicesYaml } from '../support/test-app.ts';

const SECRET = 'parameters: { password: hunter2 }';

test('serves a contributing file as plain text, decoded as the compiler read it', async () => {
  const text = `# café <script>\n${servicesYaml('mailer')}`;
  const app = await serveFiles({ 'config/services.yaml': Buffer.from(`\uFEFF${text}`, 'utf16le') });
  expect(await app.source('config/services.yaml')).toMatchObject({
    text,
    headers: { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' },
  });
});

test('serves no file that did not contribute, however it is spelled', async () => {
  const app = await serveFiles({ 'config/services.yaml': '', 'other.yaml': SECRET, '../../private.yaml': SECRET });
  for (const file of ['other.yaml', '../../private.yaml', join(app.outside, 'private.yaml'), 'config/../other.yaml']) {
    expect((await app.source(file)).status, file).toBe(404);
  }
  expect((await app.send('/api/projects/app/source?file=%2e%2e%2f%2e%2e%2fprivate.yaml')).status).toBe(404);
  expect((await app.send('/api/projects/app/source')).status).toBe(400);
});

test.each([
  '../../private.yaml',
  '../neighbour.yaml',
  '.env',
  '.git/settings.yaml',
  'config/secrets/prod/list.yaml',
  'auth.json',
  'id_rsa',
])("a project's import does not expose %s", async (file) => {
  const app = await serveFiles({
    'config/services.yaml': `imports: [{ resource: ../${file}, type: yaml }]`,
    [file]: SECRET,
  });
  const reply = await app.source(file);
  expect(reply.status).toBe(403);
  expect(reply.text).not.toContain('hunter2');
});

test('a link does not expose what it leads to', async () => {
  const app = await serveFiles({
    'config/services.yaml': '',
    'config/packages/a.yaml': '',
    '../../private.yaml': SECRET,
  });
  symlinkSync(join(app.outside, 'private.yaml'), join(app.folder, 'config/packages/link.yaml'));
  expect((await app.source('config/packages/link.yaml')).status).toBe(403);
});
