import type { Container } from 'di-explorer/runtime';
import fastify, { type FastifyInstance } from 'fastify';
import type { Router } from './app/routes/router.js';

/** Each request runs in a scope of its own. Closing the server disposes of the container. */
export function createServer(container: Container): FastifyInstance {
  const server = fastify();
  for (const key of container.createScope().get<Router>('router').routes.keys()) {
    const [method = '', url = ''] = key.split(' ');
    server.route({
      method,
      url,
      async handler(request) {
        const scope = container.createScope({ request });
        try {
          const route = await scope.get<Router>('router').routes.getAsync(key);
          return await route.handle();
        } finally {
          await scope.dispose();
        }
      },
    });
  }
  return server.addHook('onClose', () => container.dispose());
}

export async function listen(container: Container): Promise<void> {
  const server = createServer(await container.start());
  process.once('SIGINT', () => server.close()).once('SIGTERM', () => server.close());
  console.log(`Listening on ${await server.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) })}`);
}
