import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { EXAMPLES } from '../../apps/server/test/run-cli.ts';
import { type RunningServer, type StartOptions, startServer } from '../../apps/server/test/start-server.ts';
import { type Files, makeTempFolder, writeFiles } from '../../apps/server/test/write-files.ts';

export { expect };

interface ServedFiles extends RunningServer {
  /** The project's folder. Its name, and the project's id, is `app`. */
  folder: string;
  write(files: Files): void;
}

interface Fixtures {
  /** Starts the built product with these paths and flags, until the test ends. */
  serve(args: string[], options?: StartOptions): Promise<RunningServer>;
  /** Serves a temporary project made of these files. */
  serveFiles(files: Files, flags?: string[]): Promise<ServedFiles>;
  /** A console error or an uncaught exception fails the test, unless it matches a pattern given here. */
  allowConsoleError(pattern: RegExp): void;
}

export const test = base.extend<Fixtures, { examples: RunningServer }>({
  /** One server for all tests that only look at the examples: `page.goto('/#project=shop')`. */
  examples: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await startServer([EXAMPLES]);
      await use(server);
      await server.stop();
    },
    { scope: 'worker' },
  ],

  baseURL: ({ examples }, use) => use(examples.url),

  serve: async ({ context }, use) => {
    const servers: RunningServer[] = [];
    await use(async (args, options) => {
      const server = await startServer(args, options);
      servers.push(server);
      return server;
    });
    // A page that outlived its server would log the lost connection.
    context.removeAllListeners('console');
    await Promise.all(servers.map((server) => server.stop()));
  },

  serveFiles: async ({ serve, context }, use) => {
    const parents: string[] = [];
    await use(async (files, flags = []) => {
      const parent = makeTempFolder();
      parents.push(parent);
      const folder = join(parent, 'app');
      writeFiles(folder, files);
      const server = await serve([folder, ...flags], { cwd: parent });
      return { ...server, folder, write: (changed) => writeFiles(folder, changed) };
    });
    context.removeAllListeners('console');
    for (const parent of parents) rmSync(parent, { recursive: true, force: true });
  },

  allowConsoleError: [
    async ({ context }, use) => {
      const errors: string[] = [];
      const allowed: RegExp[] = [];
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      context.on('weberror', (event) => errors.push(String(event.error().stack)));
      await use((pattern) => allowed.push(pattern));
      const unexpected = errors.filter((text) => !allowed.some((pattern) => pattern.test(text)));
      expect(unexpected, "errors in the browser's console").toEqual([]);
    },
    { auto: true },
  ],
});
