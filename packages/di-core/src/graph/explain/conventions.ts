import type { Graph } from '../types.ts';
import type { SnippetFormat } from './snippet-writers.ts';

/** Where the advice for a platform departs from that for Symfony. */
export interface Conventions {
  /** The only formats in which it takes a decorator. */
  snippetFormats?: readonly SnippetFormat[];
  /** It listens through subscribers with this tag, and in no other way. */
  subscriberTag?: string;
  /** Where a new class goes when no file of the project suggests a place. */
  classHome?: { namespace: string; folder: string };
  /** Its loaders are not Symfony's, so a newer Symfony teaches them no key. */
  hasOwnLoaders?: boolean;
  /** Its classes are named by module and export, and it has no PHP kernel or compiler passes. */
  isScript?: boolean;
}

/** They stand here and not with the platforms, since a snapshot in a browser has nothing but the graph. */
const BY_KIND = new Map<string, Conventions>([
  [
    'drupal',
    {
      snippetFormats: ['yaml'],
      subscriberTag: 'event_subscriber',
      classHome: { namespace: 'Drupal\\my_module\\', folder: 'modules/custom/my_module/src/' },
      hasOwnLoaders: true,
    },
  ],
  ['typescript', { snippetFormats: ['yaml', 'typescript', 'json', 'xml'], isScript: true }],
]);

export function conventionsOf({ project }: Graph): Conventions {
  return BY_KIND.get(project.kind) ?? {};
}
