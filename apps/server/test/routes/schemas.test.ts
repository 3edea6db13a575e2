import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { RouteOptions } from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { PAGE_FOLDER } from '../../src/package-paths.ts';
import { serveFiles } from '../support/test-app.ts';

test('every route has a schema for its reply, and for its parameters and body', async () => {
  const routes: RouteOptions[] = [];
  const collectRoutes = ({ fastify }) => fastify.addHook('onRoute', (route) => routes.push(route));
  subscribe('fastify.initialization', collectRoutes);
  onTestFinished(() => void unsubscribe('fastify.initialization', collectRoutes));
  await serveFiles({ 'config/services.yaml': '' }, { pageFolder: PAGE_FOLDER });

  expect(routes.map(({ url }) => url)).toContain('/api/projects/:id/graph');
  for (const { method, url, schema } of routes) {
    expect(schema, url).toHaveProperty('response.200');
    if (url.includes(':')) expect(schema, url).toHaveProperty('params');
    if (method === 'POST') expect(schema, url).toHaveProperty('body');
  }
});
