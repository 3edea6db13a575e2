import { isServiceConfig } from '../../config/load.ts';
import type { ConfigFile } from '../../config/packages.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import { candidatesBelow, rootPackage } from '../config-files.ts';
import { environmentsIn } from '../environments.ts';
import type { Platform } from '../platform.ts';

/** Service files with no kernel to say which of them load: a bundle, a library, or a folder of copies. */
export const loose: Platform = {
  name: 'loose',
  kind: 'folder',
  dialect: {},
  recognisesFiles: (files, found) => found.some(({ path }) => isServiceConfig(files, path)),
  environments: (files) => environmentsIn(files, configOf(files)),
  packages: ({ files }) => [rootPackage(files, configOf(files))],
};

function configOf(files: ProjectFiles): ConfigFile[] {
  return candidatesBelow(files, files.root).map(({ path }) => ({ path, onlyIfServices: true }));
}
