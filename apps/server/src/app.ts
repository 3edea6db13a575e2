import { constants } from 'node:zlib';
import compress from '@fastify/compress';
import fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import type { Audience } from './access/audience.ts';
import { Roots } from './access/roots.ts';
import { guard, SECURITY_HEADERS } from './http/guard.ts';
import { Refusal, sendError } from './http/refusal.ts';
import type { Catalog } from './projects/catalog.ts';
import type { Uploads } from './projects/uploads.ts';
import { codeRoutes } from './routes/code.ts';
import { commitRoutes } from './routes/commit.ts';
import { eventRoutes } from './routes/events.ts';
import { folderRoutes } from './routes/folders.ts';
import { graphRoutes } from './routes/graph.ts';
import { pageRoutes } from './routes/page.ts';
import { projectRoutes } from './routes/projects.ts';
import { sourceRoutes } from './routes/source.ts';

export interface AppOptions {
  catalog: Catalog;
  uploads: Uploads;
  audience: Audience;
  pageFolder: string;
  /** The picker may browse and open what is below it. */
  currentFolder: string;
  /** The command line's paths and roots. The picker may browse them too, and their source files may be shown. */
  namedPaths: string[];
}

/** The server, not yet listening. Closing it closes its projects. */
export async function buildApp(options: AppOptions): Promise<FastifyInstance> {
  const { catalog, uploads, audience, pageFolder, currentFolder, namedPaths } = options;
  const roots = new Roots([currentFolder, ...namedPaths]);
  const app = fastify({
    // Event streams never end by themselves.
    forceCloseConnections: true,
    frameworkErrors: (error, _request, reply) => sendError(error, reply.headers(SECURITY_HEADERS)),
  });

  guard(app, audience);
  app.setErrorHandler<FastifyError>((error, _request, reply) => sendError(error, reply));
  app.setNotFoundHandler(() => {
    throw new Refusal('not-found', 'There is nothing at this address.');
  });
  app.addHook('onClose', () => {
    uploads.discardAll();
    catalog.close();
  });

  // The client is usually on this machine, where a tighter packing would cost more time than it saves.
  await app.register(compress, {
    encodings: ['gzip', 'br'],
    zlibOptions: { level: constants.Z_BEST_SPEED },
    brotliOptions: { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } },
    globalDecompression: false,
  });
  await app.register(projectRoutes, { catalog, uploads, roots });
  await app.register(graphRoutes, { catalog });
  await app.register(codeRoutes, { catalog });
  await app.register(commitRoutes, { catalog });
  await app.register(eventRoutes, { catalog });
  await app.register(sourceRoutes, { catalog, namedFolders: namedPaths });
  await app.register(folderRoutes, { roots });
  await app.register(pageRoutes, { pageFolder });
  return app;
}
