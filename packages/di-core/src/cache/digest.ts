import { hash } from 'node:crypto';

/** Stands for a content in a key or a file name. */
export function digest(content: string | Uint8Array): string {
  return hash('sha256', content as string | Buffer, 'hex').slice(0, 32);
}
