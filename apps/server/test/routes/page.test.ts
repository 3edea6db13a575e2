import { expect, test } from 'vitest';
import { PAGE_FOLDER } from '../../src/package-paths.ts';
import { serveFiles, servicesYaml } from '../support/test-app.ts';

const APP = { 'services.yaml': servicesYaml('mailer') };

test('the page names its script and its style sheet for preloading', async () => {
  const app = await serveFiles(APP, { pageFolder: PAGE_FOLDER });
  const page = await app.send('/');
  const links = [...String(page.headers.link).matchAll(/<([^>]+)>; rel=preload; as=(\w+)/g)];
  expect(links.map(([, , type]) => type).sort()).toEqual(['script', 'style']);
  for (const [, url] of links) {
    expect(page.text).toContain(url);
    expect(await app.send(url, { headers: { 'accept-encoding': 'gzip' } })).toMatchObject({
      status: 200,
      headers: { 'content-encoding': 'gzip', 'cache-control': expect.stringContaining('immutable') },
    });
  }
});

test('no URL becomes a path', async () => {
  const app = await serveFiles(APP, { pageFolder: PAGE_FOLDER });
  for (const path of ['/../package.json', '/assets/../../package.json', '/%2e%2e/package.json', '/..%5cpackage.json']) {
    expect((await app.send(path)).json().code, path).toBe('not-found');
  }
  expect((await app.send('/%zz')).json().code).toBe('bad-request');
});

test('a page that was not built says how to build it', async () => {
  expect((await (await serveFiles(APP)).send('/')).json().message).toContain('npm run build');
});
