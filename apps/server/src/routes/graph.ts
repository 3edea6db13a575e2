import type { GraphVariant } from '@di-explorer/core/graph';
import type { FastifyInstance } from 'fastify';
import type { Catalog } from '../projects/catalog.ts';
import { object, projectParams, replies, text } from './schemas.ts';

const schema = {
  params: projectParams,
  querystring: object({ env: text, revision: text, ignoreDump: { type: 'boolean' } }),
  response: replies({ type: 'object', description: 'The graph, which the worker has already serialised.' }),
};

export async function graphRoutes(app: FastifyInstance, { catalog }: { catalog: Catalog }): Promise<void> {
  app.get<{ Params: { id: string }; Querystring: { env?: string } & GraphVariant }>(
    '/api/projects/:id/graph',
    { schema },
    async ({ params, query, headers }, reply) => {
      const { json, etag } = await catalog.get(params.id).graph(query.env, query);
      reply.headers({ etag, 'cache-control': 'private, no-cache' });
      if (headers['if-none-match']?.includes(etag.replace('W/', ''))) return reply.code(304).send();
      return reply.type('application/json; charset=utf-8').send(Buffer.from(json.buffer, json.byteOffset, json.length));
    },
  );
}
