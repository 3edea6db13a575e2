import { Scoped } from 'di-explorer/runtime';
import type { FastifyRequest } from 'fastify';

/** A real application would check a session here, and not trust a header. */
@Scoped
export class CurrentUser {
  readonly name: string;

  constructor(request: FastifyRequest) {
    this.name = String(request.headers['x-user'] ?? 'guest');
  }
}
