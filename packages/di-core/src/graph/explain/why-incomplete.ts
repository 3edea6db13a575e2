import { hasDump } from '../query/unknowns.ts';
import type { Graph } from '../types.ts';
import type { Phrase } from './phrase.ts';

/** Why the container may hold services that the graph lacks. `undefined` where nothing says so. */
export function whyIncomplete(graph: Graph): Phrase | undefined {
  return hasDump(graph) || graph.project.strict ? undefined : ['Only the sources were read.'];
}
