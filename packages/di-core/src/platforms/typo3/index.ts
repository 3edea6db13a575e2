import { tagByAttributes } from '../attribute-tags.ts';
import type { Platform } from '../platform.ts';
import { TYPO3_EVENTS } from './events.ts';
import { loadSite } from './load-site.ts';
import { isExtension, isSite, sitePackages } from './packages.ts';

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
  load: loadSite,
  passes: [tagByAttributes([LISTENER])],
};
