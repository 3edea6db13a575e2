import type { FastifyInstance } from 'fastify';
import type { Catalog } from '../projects/catalog.ts';
import { object, projectParams, replies, text } from './schemas.ts';

const schema = {
  params: projectParams,
  querystring: object({ env: text }),
  response: replies({ type: 'object', description: "`{code}`: the graph's field of that name, where there is code." }),
};

export async function codeRoutes(app: FastifyInstance, { catalog }: { catalog: Catalog }): Promise<void> {
  app.get<{ Params: { id: string }; Querystring: { env?: string } }>(
    '/api/projects/:id/code',
    { schema },
    async ({ params, query }, reply) => {
      const json = await catalog.get(params.id).code(query.env);
      return reply.type('application/json; charset=utf-8').header('cache-control', 'no-store').send(Buffer.from(json));
    },
  );
}
