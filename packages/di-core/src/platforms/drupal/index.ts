import { addFrameworkRules } from '../../compiler/passes/prepare/add-framework-rules.ts';
import { resolveTaggedIterators } from '../../compiler/passes/wire/resolve-tagged-iterators.ts';
import { candidatesBelow } from '../config-files.ts';
import type { Platform } from '../platform.ts';
import { addCoreRules } from './add-core-rules.ts';
import { collectHandlers } from './collect-handlers.ts';
import { DRUPAL_DIALECT } from './dialect.ts';
import { packagesAmong } from './packages.ts';

export const drupal: Platform = {
  name: 'drupal',
  kind: 'drupal',
  dialect: DRUPAL_DIALECT,
  recognisesFiles: (_files, found) => packagesAmong(found).length > 0,
  recognisesFile: (path) => /\.services\.ya?ml$/i.test(path),
  environments: () => ['prod'],
  packages: ({ files }) => packagesAmong(candidatesBelow(files, files.root)),
  passes: [
    { after: addFrameworkRules, passes: [addCoreRules] },
    { after: resolveTaggedIterators, passes: [collectHandlers] },
  ],
};
