import type { GraphIndex } from '../graph-index.ts';
import { isOrderAssumed } from '../query/unknowns.ts';
import type { Source } from '../types.ts';
import { type Phrase, say } from './phrase.ts';

/** Ends a sentence that rests on the order of these declarations, where that order is only a guess. */
export function assumedOrder({ graph }: GraphIndex, sources: readonly (Source | undefined)[]): Phrase {
  if (!isOrderAssumed(graph, sources)) return [];
  return graph.project.assumedOrder
    ? say` This assumes an order of their plugins or modules, which no file states. "order" in di-explorer.yaml can.`
    : say` This assumes that all these files load, in the order of their paths. The input does not say.`;
}
