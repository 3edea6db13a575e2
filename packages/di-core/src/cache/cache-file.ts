import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isPrivateFolder, trimFolder, writeAtomically } from './cache-folder.ts';
import { digest } from './digest.ts';

export interface CacheFileOptions {
  folder: string;
  /** Each name has a file of its own. */
  name: string;
  /** A file that another version wrote counts as absent. */
  version: string;
  /** For all the files in the folder. */
  maxFolderBytes?: number;
}

const MAX_FOLDER_BYTES = 256 * 2 ** 20;

/** `undefined` where the file is absent, damaged or open to other users. No fault of the disk is ever an error. */
export function readCacheFile(options: CacheFileOptions): Buffer | undefined {
  try {
    if (!isPrivateFolder(options.folder)) return undefined;
    const bytes = readFileSync(pathOf(options));
    const cut = bytes.indexOf('\n');
    const body = bytes.subarray(cut + 1);
    return bytes.toString('utf8', 0, Math.max(cut, 0)) === headerOf(options, [body]) ? body : undefined;
  } catch {
    return undefined;
  }
}

/** Where two processes write at once, one's file wins whole. */
export function writeCacheFile(options: CacheFileOptions, ...body: Uint8Array[]): void {
  if (writeAtomically(pathOf(options), [Buffer.from(`${headerOf(options, body)}\n`), ...body])) {
    trimFolder(options.folder, options.maxFolderBytes ?? MAX_FOLDER_BYTES);
  }
}

function pathOf({ folder, name }: CacheFileOptions): string {
  return join(folder, `${digest(name)}.cache`);
}

function headerOf({ version }: CacheFileOptions, body: readonly Uint8Array[]): string {
  return JSON.stringify([version, digest(...body)]);
}
