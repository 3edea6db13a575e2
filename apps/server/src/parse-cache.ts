import { statSync } from 'node:fs';
import { type CacheFileOptions, cacheFolder, DiskStore, type Project } from '@di-explorer/core/projects';
import manifest from '../../../package.json' with { type: 'json' };
import { COMPILE_WORKER } from './package-paths.ts';

/** A file in the user's cache; `undefined` where there is no place for one. */
export function cacheFile(name: string): CacheFileOptions | undefined {
  const folder = cacheFolder();
  // Two builds from source have one version number, and may still parse differently.
  const version = `${manifest.version} ${statSync(COMPILE_WORKER, { throwIfNoEntry: false })?.mtimeMs}`;
  return folder === undefined ? undefined : { folder, name, version };
}

export function openParseCache({ path }: Project): DiskStore | undefined {
  const file = cacheFile(path);
  return file && new DiskStore(file);
}
