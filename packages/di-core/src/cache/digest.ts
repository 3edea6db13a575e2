import { createHash } from 'node:crypto';

/** Stands for a content, which may come in parts, in a key or a file name. */
export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex').slice(0, 32);
}
