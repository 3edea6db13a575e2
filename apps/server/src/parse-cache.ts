import { statSync } from 'node:fs';
import { cacheFolder, DiskStore, type Project } from '@di-explorer/core/projects';
import manifest from '../../../package.json' with { type: 'json' };
import { COMPILE_WORKER } from './package-paths.ts';

/** The user's parse cache for a project; `undefined` where there is no place for one. */
export function openParseCache({ path }: Project): DiskStore | undefined {
  const folder = cacheFolder();
  // Two builds from source have one version number, and may still parse differently.
  const version = `${manifest.version} ${statSync(COMPILE_WORKER, { throwIfNoEntry: false })?.mtimeMs}`;
  return folder === undefined ? undefined : new DiskStore({ folder, name: path, version });
}
