import { describe, expect, test } from 'vitest';
import { audienceFor } from '../../src/access/audience.ts';
import { PAGE_FOLDER } from '../../src/package-paths.ts';
import { serveFiles, servicesYaml } from '../support/test-app.ts';

const APP = { 'services.yaml': servicesYaml('mailer') };
const PROJECT_ROUTES = ['graph', 'events', 'source?file=services.yaml'].map((route) => `/api/projects/app/${route}`);
const API_ROUTES = ['/api/projects', '/api/folders', ...PROJECT_ROUTES];

describe('on loopback', () => {
  test.each([
    { host: 'evil.example' },
    { host: '127.0.0.1.evil.example' },
    { host: 'localhost@evil.example' },
    { origin: 'https://evil.example' },
    { origin: 'http://127.0.0.1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
  ])('every route refuses %j', async (headers) => {
    const app = await serveFiles(APP);
    for (const route of API_ROUTES) expect((await app.send(route, { headers })).status, route).toBe(403);
    expect((await app.send('/api/projects', { method: 'POST', headers })).status).toBe(403);
  });

  test('its own page is answered under each name of this machine', async () => {
    const app = await serveFiles(APP);
    for (const name of ['127.0.0.1', 'localhost', '[::1]']) {
      const headers = { host: `${name}:${app.port}`, origin: `http://${name}:${app.port}` };
      expect((await app.send('/api/projects', { headers })).status).toBe(200);
    }
  });

  test('another site may link to the page', async () => {
    const app = await serveFiles(APP, { pageFolder: PAGE_FOLDER });
    expect((await app.send('/', { headers: { 'sec-fetch-site': 'cross-site' } })).status).toBe(200);
  });

  test('replies carry a strict CSP and no CORS header', async () => {
    const app = await serveFiles(APP, { pageFolder: PAGE_FOLDER });
    for (const path of ['/', '/api/projects', '/nothing', '/%zz']) {
      const { headers } = await app.send(path);
      expect(headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
      expect(Object.keys(headers).filter((name) => name.startsWith('access-control'))).toEqual([]);
    }
  });
});

// The server gets the rules of a public address, and still listens on loopback.
describe('off loopback', () => {
  const audience = audienceFor('0.0.0.0');

  test('each address but loopback gets a token of its own', () => {
    const tokens = ['0.0.0.0', '::', '192.0.2.1', 'build-box'].map((address) => audienceFor(address).token);
    expect(new Set(tokens).size).toBe(4);
    for (const token of tokens) expect(token).toMatch(/^[\w-]{32}$/);
  });

  test('every route demands the token', async () => {
    const app = await serveFiles(APP, { audience, pageFolder: PAGE_FOLDER });
    for (const route of ['/', '/?token=wrong', ...API_ROUTES]) {
      expect((await app.send(route)).status, route).toBe(401);
      expect((await app.send(route, { headers: { authorization: 'Bearer wrong' } })).status, route).toBe(401);
    }
    expect((await app.send('/api/projects', { headers: { authorization: `Bearer ${audience.token}` } })).status).toBe(
      200,
    );
  });

  test('the printed URL trades its token for a cookie', async () => {
    const app = await serveFiles(APP, { audience, pageFolder: PAGE_FOLDER });
    const { status, headers } = await app.send(`/?token=${audience.token}`);
    expect([status, headers.location]).toEqual([303, '/']);
    const [cookie, ...attributes] = String(headers['set-cookie']).split('; ');
    expect(attributes).toContain('HttpOnly');
    expect((await app.send('/api/projects', { headers: { cookie } })).status).toBe(200);
  });

  test('the token does not admit a foreign host name', async () => {
    const app = await serveFiles(APP, { audience });
    const reply = await app.send(`/api/projects?token=${audience.token}`, { headers: { host: 'evil.example' } });
    expect(reply.status).toBe(403);
  });
});
