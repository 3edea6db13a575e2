import { isDependency } from '../edge-kinds.ts';
import type { GraphIndex } from '../graph-index.ts';

/** A service, and all that is built when it is: the nearest first. */
export function neededBy(index: GraphIndex, id: string): Set<string> {
  const needed = new Set([index.resolve(id)]);
  for (const user of needed) {
    for (const edge of index.edgesFrom(user)) {
      const end = index.resolve(edge.to);
      if (isDependency(edge) && !edge.lazy && !index.nodes.get(end)?.lazy) needed.add(end);
    }
  }
  return needed;
}
