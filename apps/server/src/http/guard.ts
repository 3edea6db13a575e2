import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Audience } from '../access/audience.ts';
import { Refusal } from './refusal.ts';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self' blob:",
  // The dialogs add style elements of their own.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

/** Turns away other sites' pages and, where there is a token, other people. Runs before any body is read. */
export function guard(app: FastifyInstance, { acceptsHost, token }: Audience): void {
  app.addHook('onRequest', async (request, reply) => {
    reply.headers(SECURITY_HEADERS);
    const name = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(request.host.toLowerCase());
    if (!name || !acceptsHost(name[1] ?? name[2] ?? '')) {
      throw new Refusal('forbidden', 'This server does not answer to that host name. Use the address that it printed.');
    }
    if (isFromAnotherSite(request)) throw new Refusal('forbidden', 'This server answers only its own page.');
    if (token) return demandToken(token, request, reply);
  });
}

/** Another site may link to the page, and do nothing else. Images and scripts are requested without an `Origin`. */
function isFromAnotherSite({ headers, host, routeOptions }: FastifyRequest): boolean {
  if (headers.origin !== undefined) return headers.origin !== `http://${host}` && headers.origin !== `https://${host}`;
  const site = headers['sec-fetch-site'];
  return (site === 'cross-site' || site === 'same-site') && routeOptions.url !== '/';
}

/** The printed URL trades its token for a cookie, which keeps it out of the links that people copy. */
function demandToken(token: string, request: FastifyRequest, reply: FastifyReply): FastifyReply | undefined {
  // Cookies ignore ports, so each server needs a name of its own.
  const cookie = `di-explorer-${request.port ?? 80}=`;
  const { authorization, cookie: cookies = '' } = request.headers;
  const isToken = (given: unknown): boolean =>
    typeof given === 'string' && timingSafeEqual(digest(given), digest(token));

  if (isToken((request.query as { token?: unknown }).token)) {
    if (request.routeOptions.url !== '/') return undefined;
    return reply.header('set-cookie', `${cookie}${token}; Path=/; HttpOnly; SameSite=Lax`).redirect('/', 303);
  }
  const stored = cookies.split(/;\s*/).find((pair) => pair.startsWith(cookie));
  if (isToken(stored?.slice(cookie.length)) || isToken(authorization?.replace(/^Bearer /i, ''))) return undefined;
  throw new Refusal('unauthorized', 'This server needs its token. Open the whole address that it printed.');
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
