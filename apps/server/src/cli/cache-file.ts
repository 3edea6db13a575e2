import { statSync } from 'node:fs';
import { type CacheFileOptions, cacheFolder } from '@di-explorer/core/projects';
import manifest from '../../../../package.json' with { type: 'json' };
import { BUNDLE } from '../package-paths.ts';

/** A file in the user's cache; `undefined` where there is no place for one. */
export function cacheFile(name: string): CacheFileOptions | undefined {
  const folder = cacheFolder();
  // Two builds from source have one version number, and may still compile differently.
  const version = `${manifest.version} ${statSync(BUNDLE, { throwIfNoEntry: false })?.mtimeMs}`;
  return folder === undefined ? undefined : { folder, name, version };
}
