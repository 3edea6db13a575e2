import type { Graph } from '../types.ts';
import { coverageOf } from './coverage.ts';
import type { Phrase } from './phrase.ts';

/** The weightiest reason why the container may hold services that the graph lacks. `undefined` where there is none. */
export function whyIncomplete(graph: Graph): Phrase | undefined {
  const [reason] = coverageOf(graph).unread;
  return reason === undefined ? undefined : [reason];
}
