import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { findProjects, type KernelAccess, type Project, ProjectError } from '@di-explorer/core/projects';
import { audienceFor } from '../access/audience.ts';
import { buildApp } from '../app.ts';
import { discardCopies } from '../git/temporary-copy.ts';
import { listen, pageUrl } from '../http/listen.ts';
import { EXAMPLES_FOLDER, PAGE_FOLDER } from '../package-paths.ts';
import { Catalog } from '../projects/catalog.ts';
import { Uploads } from '../projects/uploads.ts';
import { beforeSignalEnds } from '../signals.ts';
import { EXIT, type ExitCode, UsageError } from './exit.ts';
import { DEFAULT_PORT, type ProjectOptions } from './options.ts';
import { writeNotice, writeOutput } from './output.ts';
import { accessFor, kernelAccessOf } from './use-kernel.ts';

export interface ServeOptions extends ProjectOptions {
  port?: number;
  host: string;
  root?: string[];
  open: boolean;
  poll?: boolean;
}

const PORTS_TO_TRY = 100;

/** Resolves once the server is listening. It then runs until a signal ends it. */
export async function serve(paths: string[], options: ServeOptions): Promise<ExitCode> {
  const { env: environment, strict, poll, host, port, root: roots = [] } = options;
  const missing = roots.find((root) => !existsSync(root));
  if (missing !== undefined) throw new UsageError(`The --root "${missing}" does not exist.`);

  const kernel = kernelAccessOf(options);
  const onCrash = (error: unknown): void => console.error('The compiler crashed. Please report this:', error);
  const catalog = new Catalog({ environment, strict, with: options.with, poll, onCrash });
  const uploads = new Uploads(catalog);
  const audience = audienceFor(host);
  try {
    const opened = openProjects(
      paths.map((path) => resolve(path)),
      catalog,
      kernel,
    );
    beforeSignalEnds(() => {
      uploads.discardAll();
      catalog.close();
      discardCopies();
    });
    // The first graph is compiled while the server and the browser start. A failure is met again by the page.
    catalog.projects[0]?.graph().catch(() => {});

    const namedPaths = [...opened, ...roots, ...(options.with ?? [])];
    const app = await buildApp({ catalog, uploads, audience, pageFolder: PAGE_FOLDER, currentFolder: '.', namedPaths });
    const url = pageUrl(
      host,
      await listen(app, host, port ?? DEFAULT_PORT, port === undefined ? PORTS_TO_TRY : 1),
      audience.token,
    );
    await writeOutput(`${url}\n`);
    writeNotice(`Serving ${catalog.projects.map(({ project }) => project.name).join(', ')}. Press Ctrl+C to stop.`);
    if (audience.token) writeNotice('Others can reach this address. Whoever has its token can read your config.');
    if (options.open) await openBrowser(url);
    return EXIT.ok;
  } catch (error) {
    catalog.close();
    throw explain(error, options);
  }
}

/** Returns the paths that it opened by name. */
function openProjects(paths: string[], catalog: Catalog, kernel?: KernelAccess): string[] {
  try {
    for (const path of paths.length > 0 ? paths : [resolve()]) {
      // Nobody is served yet, so this needs no thread of its own.
      const projects = findProjects(path, { mayRunCode: true });
      for (const project of path === EXAMPLES_FOLDER ? projects.sort(shopFirst) : projects)
        catalog.add(project, {}, accessFor(project, kernel));
    }
    return paths;
  } catch (error) {
    if (paths.length > 0 || !(error instanceof ProjectError)) throw error;
    writeNotice('The current folder holds no service container, so these are the examples. Name a PATH to see yours.');
    return openProjects([EXAMPLES_FOLDER], catalog);
  }
}

function shopFirst(a: Project, b: Project): number {
  return Number(basename(b.path) === 'shop') - Number(basename(a.path) === 'shop');
}

async function openBrowser(url: string): Promise<void> {
  try {
    const { default: open } = await import('open');
    await open(url);
  } catch {
    writeNotice('No browser could be started. Open the address above in yours.');
  }
}

function explain(error: unknown, { host, port = DEFAULT_PORT }: ServeOptions): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === 'EADDRINUSE')
    return new UsageError(`Port ${port} is taken. Name another, or use --port 0 for any free one.`);
  if (syscall === 'listen' || syscall === 'getaddrinfo')
    return new UsageError(`Cannot listen on ${host}, port ${port} (${code}).`);
  return error;
}
