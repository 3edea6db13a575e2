import type { Source } from '../../model/origin.ts';

/** What has happened on one way through a method. */
export interface Path {
  /** It has called the same method of the inner service. */
  calls?: boolean;
  before?: boolean;
  after?: boolean;
  changesArguments?: boolean;
  inClosure?: boolean;
  throws?: boolean;
}

/** The ways that lead to one place. Equal ones count once, so their number stays small. */
export type Paths = readonly Path[];

export function joined(...all: Paths[]): Paths {
  const keyOf = (path: Path): string =>
    [path.calls, path.before, path.after, path.changesArguments, path.inClosure, path.throws].map(Boolean).join();
  return [...new Map(all.flat().map((path) => [keyOf(path), path])).values()];
}

export function changed(paths: Paths, change: (path: Path) => Path): Paths {
  return joined(paths.map((path) => ({ ...path, ...change(path) })));
}

/** The layer does something of its own. */
export function worked(paths: Paths): Paths {
  return changed(paths, ({ calls }) => (calls ? { after: true } : { before: true }));
}

/** All that was seen in one method of one layer. */
export interface Trace {
  paths: Paths;
  /** The first branch or closure that decides whether the call is passed on. */
  decidedAt?: Source;
  /** The inner service's other methods that it calls. */
  otherCalls: Set<string>;
  /** It gives the inner service to code that is not followed. */
  handsOver: boolean;
  /** It calls a method of its own whose body cannot be read. */
  isPartlyUnread: boolean;
  returnsInner: boolean;
}
