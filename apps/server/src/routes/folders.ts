import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { FolderEntry, FolderListing } from '@di-explorer/core/graph';
import type { FastifyInstance } from 'fastify';
import { isOpenableFile } from '../access/file-names.ts';
import type { Roots } from '../access/roots.ts';
import { Refusal } from '../http/refusal.ts';
import { list, object, pathText, replies, text } from './schemas.ts';

const entry = object({ name: text, path: text, type: { enum: ['folder', 'file'] } }, ['name', 'path', 'type']);
const schema = {
  querystring: object({ path: pathText }),
  response: replies(object({ path: text, parent: text, entries: list(entry) }, ['entries'])),
};

export async function folderRoutes(app: FastifyInstance, { roots }: { roots: Roots }): Promise<void> {
  app.get<{ Querystring: { path?: string } }>('/api/folders', { schema }, ({ query }): FolderListing => {
    if (!query.path) return { entries: roots.paths.flatMap(describe) };
    const path = locateBrowsable(query.path, roots);
    const entries = namesIn(path)
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .map((name) => join(path, name))
      .filter((child) => roots.locate(child))
      .flatMap(describe)
      .sort((a, b) => b.type.localeCompare(a.type) || a.name.localeCompare(b.name, 'en', { numeric: true }));
    return { path, parent: dirname(path) === path ? undefined : roots.locate(dirname(path)), entries };
  });
}

/** The real path of something that exists at or below a root. */
export function locateBrowsable(given: string, roots: Roots): string {
  const path = roots.locate(given);
  if (path === undefined) {
    throw new Refusal('forbidden', `"${given}" is outside the folders that this server may read. Add it with --root.`);
  }
  if (!existsSync(path)) throw new Refusal('not-found', `"${given}" does not exist.`);
  return path;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOTDIR') throw new Refusal('bad-request', `"${folder}" is not a folder.`);
    throw new Refusal('forbidden', `"${folder}" cannot be read (${code}).`);
  }
}

function describe(path: string): FolderEntry[] {
  if (!existsSync(path)) return [];
  const name = basename(path) || path;
  const stats = statSync(path);
  if (stats.isDirectory()) return [{ name, path, type: 'folder' }];
  return stats.isFile() && isOpenableFile(name) ? [{ name, path, type: 'file' }] : [];
}
