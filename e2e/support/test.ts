import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { type BrowserContext, test as base, expect } from '@playwright/test';
import { EXAMPLES } from '../../apps/server/test/run-cli.ts';
import { type RunningServer, type StartOptions, startServer } from '../../apps/server/test/start-server.ts';
import { type Files, makeTempFolder, writeFiles } from '../../apps/server/test/write-files.ts';
import { serveInProcess } from './serve-in-process.ts';

export { expect };

interface ServedFiles {
  url: string;
  stop(): Promise<unknown>;
  /** The project's folder. Its name, and the project's id, is `app`. */
  folder: string;
  write(files: Files): void;
}

interface Fixtures {
  /** Starts the built product with these paths and flags, until the test ends. */
  serve(args: string[], options?: StartOptions): Promise<RunningServer>;
  /** Serves a temporary project made of these files. With flags it starts the built command, which is slower. */
  serveFiles(files: Files, flags?: string[]): Promise<ServedFiles>;
  /** A console error or an uncaught exception fails the test, unless it matches a pattern given here. */
  allowConsoleError(pattern: RegExp): void;
}

interface WorkerFixtures {
  examples: RunningServer;
  sharedContext: BrowserContext;
}

export const test = base.extend<Fixtures, WorkerFixtures>({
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

  /** A new context would start a new renderer, and compile the page's script anew, for every test. */
  sharedContext: [
    async ({ browser, examples }, use) => {
      const context = await browser.newContext({ baseURL: examples.url });
      // Chromium ends a renderer with its last tab, so one tab stays open.
      await (await context.newPage()).goto('/api/projects');
      await use(context);
      await context.close();
    },
    { scope: 'worker' },
  ],

  /** Whatever a test leaves in the shared context is undone when it ends. */
  context: async ({ sharedContext: context }, use) => {
    const [keeper] = context.pages();
    const origins = new Set<string>();
    context.on('request', (request) => request.isNavigationRequest() && origins.add(new URL(request.url()).origin));
    await use(context);
    for (const event of ['request', 'console', 'weberror']) context.removeAllListeners(event);
    await Promise.all(context.pages().map((page) => page !== keeper && page.close()));
    await Promise.all([context.setOffline(false), context.clearPermissions(), context.unrouteAll()]);
    const session = await context.newCDPSession(keeper);
    for (const origin of origins)
      await session.send('Storage.clearDataForOrigin', {
        origin: origin === 'null' ? 'file://' : origin,
        storageTypes: 'cookies,local_storage',
      });
    await session.detach();
  },

  page: async ({ context, viewport, colorScheme, reducedMotion }, use) => {
    const page = await context.newPage();
    await Promise.all([page.setViewportSize(viewport), page.emulateMedia({ colorScheme, reducedMotion })]);
    await use(page);
  },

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
    const projects: { parent: string; stop(): Promise<unknown> }[] = [];
    await use(async (files, flags = []) => {
      const parent = makeTempFolder();
      const folder = join(parent, 'app');
      writeFiles(folder, files);
      const { url, stop } = await (flags.length > 0
        ? serve([folder, ...flags], { cwd: parent })
        : serveInProcess(folder, parent));
      projects.push({ parent, stop });
      return { url, stop, folder, write: (changed) => writeFiles(folder, changed) };
    });
    context.removeAllListeners('console');
    for (const { parent, stop } of projects) {
      await stop();
      rmSync(parent, { recursive: true, force: true });
    }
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
