import { readFile, stat } from 'node:fs/promises';
import { decodeText, LIMITS } from '@di-explorer/core/projects';
import type { FastifyInstance } from 'fastify';
import { locateSource } from '../access/showable-source.ts';
import { Refusal } from '../http/refusal.ts';
import type { Catalog } from '../projects/catalog.ts';
import { object, pathText, projectParams, replies, text } from './schemas.ts';

interface Options {
  catalog: Catalog;
  namedFolders: string[];
}

const schema = {
  params: projectParams,
  querystring: object({ file: pathText, env: text }, ['file']),
  response: replies(text),
};

export async function sourceRoutes(app: FastifyInstance, { catalog, namedFolders }: Options): Promise<void> {
  app.get<{ Params: { id: string }; Querystring: { file: string; env?: string } }>(
    '/api/projects/:id/source',
    { schema },
    async ({ params, query: { file, env } }, reply) => {
      const open = catalog.get(params.id);
      await open.graph(env);
      if (!(await open.hasRead(file)))
        throw new Refusal('not-found', `"${file}" is not one of the files behind this graph.`);

      const path = locateSource(file, open.project.root, open.provenance.uploaded ? [] : namedFolders);
      const stats = await stat(path).catch(() => undefined);
      if (!stats?.isFile()) throw new Refusal('not-found', `"${file}" no longer exists.`);
      if (stats.size > LIMITS.fileBytes) throw new Refusal('too-large', `"${file}" is too large to show.`);
      // Decoded as the compiler does it, so that lines and columns agree.
      const source = decodeText(await readFile(path)).text;
      return reply.type('text/plain; charset=utf-8').header('cache-control', 'no-store').send(source);
    },
  );
}
