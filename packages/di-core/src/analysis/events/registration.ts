import type { Compilation } from '../../compiler/compilation.ts';
import type { GraphEvent, Listener, UnknownListener } from '../../graph/types.ts';

/** One listener on one event, before it has a place among the others. */
export interface Registration extends Omit<Listener, 'order'> {
  event: string;
  /** As `dispatcherName` gives it. */
  dispatcher?: string;
  /** Its 0 is a default, which `before` and `after` may change. */
  statesNoPriority?: boolean;
}

export type Finding = Registration | UnknownListener;

export function isRegistration(finding: Finding): finding is Registration {
  return 'method' in finding;
}

/** How a platform's services come to listen. */
export interface EventConventions {
  /** What the sources register, in the order in which the platform hands it to its dispatchers. */
  findListeners(compilation: Compilation): Finding[];
  /** Puts an event's listeners in call order, where the platform has a rule of its own for that event. */
  arrange?(event: GraphEvent, compilation: Compilation): GraphEvent;
}
