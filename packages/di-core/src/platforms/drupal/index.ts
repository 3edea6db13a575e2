import { checkSubscribersTagged } from '../../compiler/passes/check/check-subscribers.ts';
import { resolveClassMaps } from '../../compiler/passes/wire/resolve-class-maps.ts';
import type { Platform } from '../platform.ts';
import { DRUPAL_DIALECT } from './dialect.ts';
import { DRUPAL_EVENTS } from './events.ts';
import { isModuleServices } from './extensions.ts';
import { findCore, requiresCore } from './layout.ts';
import { loadSite } from './load-site.ts';
import { sitePackages } from './packages.ts';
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
    {
      after: resolveClassMaps,
      passes: [collectHandlers, giveLoggers, checkSubscribersTagged('event_subscriber')],
    },
  ],
  events: DRUPAL_EVENTS,
};
