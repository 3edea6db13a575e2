import type { LoadContext } from '../config/context.ts';
import { loadConfigFile } from '../config/load.ts';
import type { Package } from '../config/packages.ts';

/** Reads the files that each package has by convention. */
export function loadPackages(context: LoadContext, packages: readonly Package[]): void {
  for (const { config } of packages)
    for (const { path, onlyIfServices } of config) loadConfigFile(context, path, { onlyIfServices });
}
