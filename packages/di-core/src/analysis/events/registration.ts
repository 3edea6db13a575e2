import type { Compilation } from '../../compiler/compilation.ts';
import type { Packages } from '../../config/packages.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import type { GraphEvent, Listener, UnknownListener } from '../../graph/types.ts';

/** One listener on one event, before it has a place among the others. */
export interface Registration extends Omit<Listener, 'order'> {
  event: string;
  /** As `dispatcherName` gives it. */
  dispatcher?: string;
  /** Set where its event is not one of Symfony's usual kind. */
  kind?: Pick<GraphEvent, 'orderedBy' | 'reorderedAt' | 'tag'>;
  /** Its 0 is a default, which `before` and `after` may change. */
  statesNoPriority?: boolean;
}

export type Finding = Registration | UnknownListener;

export function isRegistration(finding: Finding): finding is Registration {
  return 'method' in finding;
}

export interface EventContext extends Compilation {
  files: ProjectFiles;
  packages: Packages;
}

/** How a platform's services come to listen. */
export interface EventConventions {
  /** What the sources register, in the order in which the platform hands it to its dispatchers. */
  findListeners(context: EventContext): Finding[];
}
