import { ProjectError } from '@di-explorer/core/projects';
import type { FastifyInstance } from 'fastify';
import { findRevision } from '../git/revision.ts';
import type { Catalog } from '../projects/catalog.ts';
import { object, projectParams, replies, text } from './schemas.ts';

const schema = {
  params: projectParams,
  querystring: object({ revision: text }),
  response: replies(object({ commit: text })),
};

/** The commit that a revision now stands for. An open comparison asks this, since it costs far less than the graph. */
export async function commitRoutes(app: FastifyInstance, { catalog }: { catalog: Catalog }): Promise<void> {
  app.get<{ Params: { id: string }; Querystring: { revision?: string } }>(
    '/api/projects/:id/commit',
    { schema },
    async ({ params, query }) => {
      const { path } = catalog.get(params.id).summary;
      try {
        return { commit: path && findRevision(query.revision ?? 'HEAD', path).commit };
      } catch (error) {
        // The comparison itself says why there is none.
        if (error instanceof ProjectError) return {};
        throw error;
      }
    },
  );
}
