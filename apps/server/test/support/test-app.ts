import { type IncomingHttpHeaders, request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { audienceFor } from '../../src/access/audience.ts';
import { type AppOptions, buildApp } from '../../src/app.ts';
import { listen } from '../../src/http/listen.ts';
import { Catalog } from '../../src/projects/catalog.ts';
import type { ProjectSettings } from '../../src/projects/open-project.ts';
import { Uploads } from '../../src/projects/uploads.ts';
import { tempFolder } from '../temp-folder.ts';
import type { Files } from '../write-files.ts';

interface Request {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

interface Reply {
  status?: number;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
}

export type TestApp = Awaited<ReturnType<typeof serveFiles>>;

/** A service file that defines these ids. */
export function servicesYaml(...ids: string[]) {
  return `services:\n${ids.map((id) => `  ${id}: { class: Thing }\n`).join('')}`;
}

/**
 * Serves, on loopback and until the test ends, the project `app` made of these files.
 * Its folder lies in the current one, `cwd`. Give "../x" to put a file there, and "../../x" to put it out of bounds.
 */
export async function serveFiles(files: Files, options: ProjectSettings & Partial<AppOptions> = {}) {
  const outside = tempFolder(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`cwd/app/${name}`, text])),
  );
  const cwd = join(outside, 'cwd');
  const folder = join(cwd, 'app');
  const catalog = new Catalog(options);
  const app = await buildApp({
    catalog,
    uploads: new Uploads(catalog),
    audience: audienceFor('127.0.0.1'),
    pageFolder: join(outside, 'page'),
    currentFolder: cwd,
    namedPaths: [folder],
    ...options,
  });
  onTestFinished(() => app.close());
  for (const project of await catalog.find(folder)) catalog.add(project);
  const port = await listen(app, '127.0.0.1', 0);

  /** Unlike `fetch`, sends the path and the `Host` exactly as given. */
  async function send(path: string, { body, ...rest }: Request = {}) {
    const reply = await new Promise<Reply>((resolve, reject) => {
      request({ host: '127.0.0.1', port, path, agent: false, ...rest }, (response) =>
        buffer(response).then(
          (bytes) => resolve({ status: response.statusCode, headers: response.headers, bytes }),
          reject,
        ),
      )
        .on('error', reject)
        .end(body);
    });
    return { ...reply, text: reply.bytes.toString(), json: () => JSON.parse(reply.bytes.toString()) };
  }

  const post = (path: string, type: string, body: Request['body']) =>
    send(path, { method: 'POST', headers: { 'content-type': type }, body });

  return {
    outside,
    cwd,
    folder,
    port,
    send,
    post,
    open: (path: string) => post('/api/projects', 'application/json', JSON.stringify({ path })),
    upload: (name: string, body: Request['body']) =>
      post(`/api/projects?${new URLSearchParams({ name })}`, 'application/octet-stream', body),
    source: (file: string, project = 'app') => send(`/api/projects/${project}/source?${new URLSearchParams({ file })}`),
    /** The sorted ids of a project's own services. */
    async ids(project = 'app', env = ''): Promise<string[]> {
      const { nodes = [] } = (await send(`/api/projects/${project}/graph?env=${env}`)).json();
      return nodes
        .filter(({ kind, id }) => kind === 'service' && id !== 'service_container')
        .map(({ id }) => id)
        .sort();
    },
  };
}
