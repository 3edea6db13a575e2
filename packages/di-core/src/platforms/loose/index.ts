import { isServiceConfig } from '../../config/load.ts';
import { applicationFiles, candidatesBelow } from '../config-files.ts';
import { environmentsIn } from '../environments.ts';
import type { Platform } from '../platform.ts';
import { environmentOf, loosePackages } from './packages.ts';

/** Service files with no kernel to say which of them load: a bundle, a library, or a folder of copies. */
export const loose: Platform = {
  name: 'loose',
  kind: 'folder',
  dialect: {},
  recognisesFiles: (files, found) => found.some(({ path }) => isServiceConfig(files, path)),
  environments(files) {
    const found = candidatesBelow(files, files.root);
    const named = found.flatMap(({ name, path }) => {
      const environment = environmentOf(name);
      return environment !== undefined && isServiceConfig(files, path) ? environment : [];
    });
    const config = found.map(({ path }) => ({ path, onlyIfServices: true }));
    return environmentsIn(files, config, named);
  },
  packages: (context) => loosePackages(applicationFiles(context), context.settings.environment),
};
