import type { OutgoingHttpHeaders } from 'node:http';
import type { FastifyInstance } from 'fastify';
import type { Catalog } from '../projects/catalog.ts';
import { projectParams, replies, text } from './schemas.ts';

/** How soon a page looks for a server that has gone. */
const RETRY_MS = 1000;
/** Keeps tunnels and proxies from closing a quiet stream. */
const HEARTBEAT_MS = 25_000;
/** A client that has stopped reading is dropped. It reconnects, and fetches the graph again. */
const MAX_UNSENT_BYTES = 2 ** 20;

const schema = { params: projectParams, response: replies(text) };

export async function eventRoutes(app: FastifyInstance, { catalog }: { catalog: Catalog }): Promise<void> {
  app.get<{ Params: { id: string } }>(
    '/api/projects/:id/events',
    { schema, exposeHeadRoute: false },
    (request, reply) => {
      const project = catalog.get(request.params.id);
      reply.headers({ 'content-type': 'text/event-stream; charset=utf-8', 'cache-control': 'no-store' }).hijack();
      const stream = reply.raw.writeHead(200, reply.getHeaders() as OutgoingHttpHeaders);
      const send = (message: string): void => {
        if (stream.writableLength > MAX_UNSENT_BYTES) stream.destroy();
        else stream.write(`${message}\n\n`);
      };

      send(`retry: ${RETRY_MS}`);
      const unsubscribe = project.subscribe((name, data) => send(`event: ${name}\ndata: ${JSON.stringify(data)}`));
      const heartbeat = setInterval(() => send(':'), HEARTBEAT_MS).unref();
      stream.on('close', () => {
        unsubscribe();
        clearInterval(heartbeat);
      });
    },
  );
}
