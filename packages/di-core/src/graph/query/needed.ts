import { isDependency } from '../edge-kinds.ts';
import type { GraphIndex } from '../graph-index.ts';
import { perGraph } from '../per-graph.ts';

interface Built {
  id: string;
  /** What is built with it, once that has been asked. */
  needs: Built[] | undefined;
  /** The last search that reached it. */
  reachedBy: object | undefined;
}

/** A search is made for each chain, and each may cross the whole graph. So they share the links that they follow. */
const builtOf = perGraph(() => new Map<string, Built>());

/** A service, and all that is built when it is: the nearest first. */
export function neededBy(index: GraphIndex, id: string): string[] {
  return search(index, id).map((built) => built.id);
}

/** Those of the `candidates` that are built when a service is. */
export function neededAmong(index: GraphIndex, id: string, candidates: readonly string[]): string[] {
  if (candidates.length === 0) return [];
  const [reached, known] = [search(index, id), builtOf(index)];
  return candidates.filter((candidate) => known.get(candidate)?.reachedBy === reached);
}

function search(index: GraphIndex, start: string): Built[] {
  const known = builtOf(index);
  const builtAs = (id: string): Built => {
    const built = known.get(id) ?? { id, needs: undefined, reachedBy: undefined };
    known.set(id, built);
    return built;
  };
  const reached: Built[] = [];
  const reach = (built: Built): void => {
    if (built.reachedBy === reached) return;
    built.reachedBy = reached;
    reached.push(built);
  };
  reach(builtAs(index.resolve(start)));
  for (const user of reached) {
    user.needs ??= eagerNeeds(index, user.id).map(builtAs);
    for (const needed of user.needs) reach(needed);
  }
  return reached;
}

function eagerNeeds(index: GraphIndex, id: string): string[] {
  const ends = index.edgesFrom(id).flatMap((edge) => (isDependency(edge) && !edge.lazy ? index.resolve(edge.to) : []));
  return ends.filter((end) => !index.nodes.get(end)?.lazy);
}
