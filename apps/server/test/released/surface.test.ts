// What releases have offered. Entries are added to these lists, and never taken out.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { expect, onTestFinished, test } from 'vitest';
import { createProgram } from '../../src/cli/program.ts';
import { PAGE_FOLDER } from '../../src/package-paths.ts';
import { serveFiles } from '../support/test-app.ts';

const SHARED_FLAGS = ['-e', '--env', '--strict'];
const LENSES = ['map', 'decoration', 'inheritance', 'aliases', 'dependencies'];

const COMMANDS = {
  'di-explorer': { flags: '-V --version -p --port --host --root --poll --no-open' },
  graph: { flags: '' },
  show: { flags: '' },
  lint: { flags: '-f --format', choices: { '--format': ['text', 'json', 'github'] } },
  snapshot: {
    flags: '-o --output --title --note --view --lens --select --only-view --with-values',
    choices: { '--lens': [...LENSES, 'tags', 'parameters'] },
  },
  diff: {
    flags: '-f --format --before-env --after-env --with-values --exit-code',
    choices: { '--format': ['text', 'json', 'markdown'] },
  },
  export: {
    flags: '-f --format --lens --select --depth -o --output',
    choices: { '--format': ['dot', 'mermaid', 'svg'], '--lens': LENSES },
  },
  compile: { flags: '-o --output' },
};

/** Each with its query keys. */
const ROUTES = {
  'GET /': [],
  'GET /api/projects': [],
  'POST /api/projects': ['name'],
  'GET /api/projects/:id/graph': ['env', 'revision', 'ignoreDump'],
  'GET /api/projects/:id/events': [],
  'GET /api/projects/:id/source': ['file', 'env'],
  'GET /api/folders': ['path'],
};

test.each(Object.entries(COMMANDS))('"%s" takes every released flag', (name, { flags, choices = {} }) => {
  const program = createProgram(() => {}, []);
  const { options } = [program, ...program.commands].find((command) => command.name() === name);
  const released = [...SHARED_FLAGS, ...flags.split(' ').filter(Boolean)];
  expect(options.flatMap(({ short, long }) => [short, long])).toEqual(expect.arrayContaining(released));
  for (const [flag, values] of Object.entries(choices)) {
    expect(options.find(({ long }) => long === flag).argChoices).toEqual(expect.arrayContaining(values));
  }
});

test('the server has every released route and query key', async () => {
  const routes = {};
  const collectRoutes = ({ fastify }) =>
    fastify.addHook('onRoute', ({ method, url, schema }) => {
      routes[`${method} ${url}`] = Object.keys(schema.querystring?.properties ?? {});
    });
  subscribe('fastify.initialization', collectRoutes);
  onTestFinished(() => void unsubscribe('fastify.initialization', collectRoutes));
  await serveFiles({ 'config/services.yaml': '' }, { pageFolder: PAGE_FOLDER });

  for (const [route, keys] of Object.entries(ROUTES))
    expect(routes[route], route).toEqual(expect.arrayContaining(keys));
});
