import type { Source } from '../../model/origin.ts';
import { didYouMean } from '../../model/suggest.ts';
import { isBefore, isNewerThanKnown } from '../../model/version.ts';
import type { MapEntry } from '../tree.ts';
import { type Release, requireRelease } from './releases.ts';
import { reject, type Scope } from './scope.ts';

const words = (text: string): string[] => text.split(' ');
const INSTANCEOF = words(
  'shared lazy public properties getters configurator calls tags resource_tags autowire bind constructor',
);
const RESOURCE = [...INSTANCEOF, ...words('parent abstract deprecated factory arguments autoconfigure')];
const DECORATION = words(
  'decorates decorates_tag decoration_inner_name decoration_priority decoration_on_invalid decoration_within decoration_around',
);
const LEGACY = words('scope synchronized factory_class factory_service factory_method autowiring_types');

/** The keys that each kind of entry under `services` has in some version of Symfony. */
const KEYS = {
  'a service': [...RESOURCE, ...DECORATION, ...LEGACY, ...words('class synthetic file from_callable')],
  'a resource rule': [...RESOURCE, ...words('resource namespace exclude')],
  'an alias': words('alias public deprecated'),
  'a stack': [...DECORATION, ...words('stack public deprecated')],
  '"_instanceof"': [...INSTANCEOF, 'autoconfigure', 'factory'],
  '"_defaults"': words('public tags resource_tags autowire autoconfigure bind'),
} as const;

export type EntryKind = keyof typeof KEYS;

const REMOVED_IN = new Map<string, Release>([
  ...LEGACY.map((key) => [key, [3, 0]] as const),
  ['autowiring_types', [4, 0]],
]);
const ADDED_IN = new Map<string, Release>([
  ['decoration_on_invalid', [4, 4]],
  ['stack', [5, 1]],
  ['constructor', [6, 3]],
  ['from_callable', [6, 3]],
  ['resource_tags', [7, 4]],
  ['decorates_tag', [8, 1]],
  ['decoration_within', [8, 2]],
  ['decoration_around', [8, 2]],
]);

/** Reports the keys that Symfony would refuse, and gives the entries that count. */
export function checkKeys(scope: Scope, kind: EntryKind, entries: readonly MapEntry[]): MapEntry[] {
  const { version, dialect } = scope.context.settings;
  const takesLifetime = dialect.hasLifetimes && KEYS[kind].includes('shared');
  const known: readonly string[] = takesLifetime ? [...KEYS[kind], 'scope', 'disposer'] : KEYS[kind];
  // Symfony before 4.0 passes over a key that it does not know, and a later Symfony may have learnt it.
  const severity = dialect.hasLenientLoaders || isBefore(version, 4) || isNewerThanKnown(version) ? 'warning' : 'error';
  return entries.filter(({ key, source }) => {
    if (!known.includes(key)) {
      const hint =
        didYouMean(key, known) ?? `The keys are ${known.filter((name) => !LEGACY.includes(name)).join(', ')}.`;
      return reject(scope, source, `"${key}" is not a key of ${kind}.`, hint, severity);
    }
    const removed = REMOVED_IN.get(key);
    const added = releaseOf(kind, key, source);
    if (version && removed && !isBefore(version, ...removed)) {
      reject(scope, source, `"${key}" was removed in Symfony ${removed.join('.')}.`, undefined, severity);
    } else if (added) requireRelease(scope, source, `"${key}"`, added, severity);
    return true;
  });
}

/** PHP code could give resource tags, and a rule's factory, before config files had keys for them. */
function releaseOf(kind: EntryKind, key: string, { file }: Source): Release | undefined {
  const isRuleFactory = kind === '"_instanceof"' && key === 'factory';
  if (file.endsWith('.php') && (isRuleFactory || key === 'resource_tags')) return undefined;
  return isRuleFactory ? [8, 2] : ADDED_IN.get(key);
}
