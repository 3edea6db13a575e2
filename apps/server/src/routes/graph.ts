import type { GraphVariant } from '@di-explorer/core/graph';
import type { FastifyInstance } from 'fastify';
import type { Catalog } from '../projects/catalog.ts';
import type { Json } from '../projects/tasks.ts';
import { object, projectParams, replies, text } from './schemas.ts';

const schema = {
  params: projectParams,
  querystring: object({ env: text, revision: text, ignoreDump: { type: 'boolean' }, since: text }),
  response: replies({ type: 'object', description: 'The graph or a patch, which the worker has already serialised.' }),
};

interface Query extends GraphVariant {
  env?: string;
  /** The ETag of the graph that the client holds. */
  since?: string;
}

export async function graphRoutes(app: FastifyInstance, { catalog }: { catalog: Catalog }): Promise<void> {
  app.get<{ Params: { id: string }; Querystring: Query }>(
    '/api/projects/:id/graph',
    { schema },
    async ({ params, query, headers }, reply) => {
      const { env, since, revision, ignoreDump } = query;
      const project = catalog.get(params.id);
      const version = await (revision !== undefined || ignoreDump ? project.variant(env, query) : project.graph(env));
      const { etag, patch } = version;
      reply.headers({ etag, 'cache-control': 'private, no-cache' });
      if (since === etag) return reply.code(204).send();
      if (headers['if-none-match']?.includes(etag.replace('W/', ''))) return reply.code(304).send();
      reply.type('application/json; charset=utf-8');
      if (patch && patch.since === since) return reply.send(asBuffer(patch.json));
      const whole = await project.whole(env, version);
      return reply.header('etag', whole.etag).send(whole.json && asBuffer(whole.json));
    },
  );
}

function asBuffer(json: Json): Buffer {
  return Buffer.from(json.buffer, json.byteOffset, json.length);
}
