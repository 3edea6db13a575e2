import { basename, dirname } from 'node:path';
import type { Package } from '../../config/packages.ts';
import type { FoundFile } from '../../files/walk-files.ts';

/** Core, then the modules by path, then a site's own overrides. */
export function packagesAmong(found: readonly FoundFile[]): Package[] {
  return [0, 1, 2]
    .flatMap((rank) => found.filter(({ name }) => rankOf(name) === rank))
    .map(({ path }) => ({
      name: basename(path).replace(/\..*/, ''),
      folder: dirname(path),
      config: [{ path, onlyIfServices: false }],
    }));
}

function rankOf(name: string): number | undefined {
  if (/(?:^|\/)sites\/default\/services\.ya?ml$/i.test(name)) return 2;
  // Files directly under sites/ and in the scaffold are templates, which Drupal does not load.
  const isTemplate = /(?:^|\/)(?:sites\/(?:[^/]+\/)?|assets\/scaffold\/.*)[^/]+$/.test(name);
  if (isTemplate || !/\.services\.ya?ml(?:\.dist)?$/i.test(name)) return undefined;
  return /(?:^|\/)core\.services\.ya?ml$/i.test(name) ? 0 : 1;
}
