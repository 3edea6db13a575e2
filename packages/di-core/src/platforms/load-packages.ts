import type { LoadContext } from '../config/context.ts';
import { loadConfigFile } from '../config/load.ts';
import type { Package } from '../config/packages.ts';
import type { ProjectContext } from './platform.ts';

/** The platform's packages that the project does not exclude. Their classes can be found from here on. */
export function listPackages(context: ProjectContext): Package[] {
  const { platform, classes, isExcluded } = context;
  const listed = platform.packages(context);
  const packages = listed.filter(({ folder, isRoot }) => isRoot || !isExcluded?.(folder));
  for (const it of listed) if (!packages.includes(it)) context.packages.switchedOff.add(it.folder);
  for (const { namespaces = [] } of packages)
    for (const [prefix, folder] of namespaces) classes.reader?.addNamespace?.(prefix, folder);
  return packages;
}

/** Reads the files that each package has by convention. */
export function loadPackages(context: LoadContext, packages: readonly Package[]): void {
  for (const { config } of packages)
    for (const { path, onlyIfServices } of config) loadConfigFile(context, path, { onlyIfServices });
}
