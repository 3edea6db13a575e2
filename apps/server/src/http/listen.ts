import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';

/** Listens on the first free one of `count` ports from `port` on, and returns it. */
export async function listen(app: FastifyInstance, host: string, port: number, count = 1): Promise<number> {
  try {
    await app.listen({ host, port });
    return (app.server.address() as AddressInfo).port;
  } catch (error) {
    if (count <= 1 || (error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    return listen(app, host, port + 1, count - 1);
  }
}

/** An address that a browser on this machine can open. */
export function pageUrl(host: string, port: number, token?: string): string {
  const reachable = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}/${token ? `?token=${token}` : ''}`;
}
