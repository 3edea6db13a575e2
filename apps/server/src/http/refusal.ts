import type { ApiError, ApiErrorCode } from '@di-explorer/core/graph';
import type { FastifyError, FastifyReply } from 'fastify';
import { ProjectFailure } from '../projects/failure.ts';

const STATUS: Record<ApiErrorCode, number> = {
  'bad-request': 400,
  unauthorized: 401,
  forbidden: 403,
  'not-found': 404,
  'unknown-project': 404,
  'too-large': 413,
  'nothing-to-read': 422,
  'compile-failed': 500,
  internal: 500,
};

/** A request that cannot be met. The message is written for the user. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly code: ApiErrorCode;

  constructor(code: ApiErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Gives every failure, Fastify's own too, the one shape that the page knows. */
export function sendError(error: FastifyError | Refusal | ProjectFailure, reply: FastifyReply): void {
  const body = describe(error);
  if (body.code === 'internal') console.error(error);
  void reply.code(STATUS[body.code]).send(body);
}

function describe(error: FastifyError | Refusal | ProjectFailure): ApiError {
  if (error instanceof Refusal) return { code: error.code, message: error.message };
  if (error instanceof ProjectFailure) {
    return { code: error.reason === 'unknown-environment' ? 'not-found' : error.reason, message: error.message };
  }
  if (error.statusCode && error.statusCode < 500) return { code: 'bad-request', message: error.message };
  return { code: 'internal', message: 'The server failed. Its terminal shows why.' };
}
