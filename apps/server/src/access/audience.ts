import { randomBytes } from 'node:crypto';
import { isIP } from 'node:net';
import { hostname } from 'node:os';

/** Whom the server answers. */
export interface Audience {
  /** Whether a request may name this host. A name that a stranger controls could be pointed at us (DNS rebinding). */
  acceptsHost: (name: string) => boolean;
  /** Demanded of every request, where others can reach the server. */
  token?: string;
}

/** The audience of a server that listens on this address. */
export function audienceFor(address: string): Audience {
  if (isLoopback(address)) return { acceptsHost: (name) => isLoopback(name) || name.endsWith('.localhost') };
  const ownNames = ['localhost', address, hostname(), `${hostname()}.local`].map((name) => name.toLowerCase());
  return {
    acceptsHost: (name) => isIP(name) !== 0 || ownNames.includes(name),
    token: randomBytes(24).toString('base64url'),
  };
}

function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'));
}
