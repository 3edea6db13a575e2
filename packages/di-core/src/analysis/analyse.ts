import type { Compilation } from '../compiler/compilation.ts';
import type { Graph } from '../graph/types.ts';

/** What the analysis adds to a graph. */
export type Analysis = Pick<Graph, 'events'>;

/** Works out what holds of a finished container, whichever source it came from. Problems go to its builder. */
export function analyse(_compilation: Compilation): Analysis {
  return {};
}
