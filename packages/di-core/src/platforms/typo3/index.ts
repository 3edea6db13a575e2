import { tagByAttributes } from '../attribute-tags.ts';
import { loadPackages } from '../load-packages.ts';
import type { Platform } from '../platform.ts';
import { addEarlyServices } from './early-services.ts';
import { TYPO3_EVENTS } from './events.ts';
import { isExtension, isSite, sitePackages } from './packages.ts';
import { callInjectMethods, giveLoggers } from './passes.ts';

const LISTENER = {
  attribute: 'TYPO3\\CMS\\Core\\Attribute\\AsEventListener',
  tag: 'event.listener',
  parameters: ['identifier', 'event', 'method', 'before', 'after'],
};

export const typo3: Platform = {
  name: 'typo3',
  kind: 'symfony',
  dialect: { hasOwnFramework: true },
  recognises: isSite,
  recognisesPackage: isExtension,
  // It builds one container for every context.
  environments: () => ['prod'],
  packages: sitePackages,
  events: TYPO3_EVENTS,
  load(context, packages) {
    loadPackages(context, packages);
    const core = packages.find(({ name }) => name === 'core');
    if (core) addEarlyServices(context, core);
  },
  passes: [
    tagByAttributes([LISTENER]),
    { phase: 'beforeOptimization', priority: 0, passes: [callInjectMethods, giveLoggers] },
  ],
};
