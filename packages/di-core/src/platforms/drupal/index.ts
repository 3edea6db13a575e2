import { checkSubscribersTagged } from '../../compiler/passes/check/check-subscribers.ts';
import { addFrameworkRules } from '../../compiler/passes/prepare/add-framework-rules.ts';
import { resolveTaggedIterators } from '../../compiler/passes/wire/resolve-tagged-iterators.ts';
import type { Platform } from '../platform.ts';
import { DRUPAL_DIALECT } from './dialect.ts';
import { DRUPAL_EVENTS } from './events.ts';
import { isModuleServices } from './extensions.ts';
import { findCore, requiresCore } from './layout.ts';
import { loadSite } from './load-site.ts';
import { sitePackages } from './packages.ts';
import { addCoreRules } from './passes/add-core-rules.ts';
import { collectHandlers } from './passes/collect-handlers.ts';
import { giveLoggers } from './passes/give-loggers.ts';
import { isModule, readSite } from './site.ts';

export const drupal: Platform = {
  name: 'drupal',
  kind: 'drupal',
  dialect: DRUPAL_DIALECT,
  recognises: (files) => findCore(files) !== undefined || requiresCore(files),
  recognisesPackage: isModule,
  recognisesFiles: (_files, found) =>
    found.some(({ name }) => isModuleServices(name) || /(?:^|\/)sites\/default\/services\.ya?ml$/i.test(name)),
  recognisesFile: (path) => /\.services\.ya?ml$/i.test(path),
  environments: () => ['prod'],
  packages: (context) => sitePackages(context, readSite(context)),
  load: loadSite,
  passes: [
    { after: addFrameworkRules, passes: [addCoreRules] },
    {
      after: resolveTaggedIterators,
      passes: [collectHandlers, giveLoggers, checkSubscribersTagged('event_subscriber')],
    },
  ],
  events: DRUPAL_EVENTS,
};
