import { cyclicComponents, stronglyConnected } from '../model/components.ts';

type Successors = ReadonlyMap<string, readonly string[]>;

/** One cycle from each group of nodes that all reach each other: the shortest through the group's earliest node. */
export function findCycles(successors: Successors): string[][] {
  const next = (id: string): readonly string[] => successors.get(id) ?? [];
  const groupOf = numbered(cyclicComponents(successors.keys(), next));
  const seen = new Set<number | undefined>([undefined]);
  const cycles: string[][] = [];
  for (const id of groupOf.size > 0 ? successors.keys() : []) {
    const group = groupOf.get(id);
    if (seen.has(group)) continue;
    seen.add(group);
    const cycle = shortestCycle(id, (from) => next(from).filter((to) => groupOf.get(to) === group));
    if (cycle) cycles.push(cycle);
  }
  return cycles;
}

/** The same number for nodes that all reach each other. A node is listed after those that it leads to. */
export function groupsOf(successors: Successors): Map<string, number> {
  return numbered(stronglyConnected(successors.keys(), (id) => successors.get(id) ?? []));
}

function numbered(groups: readonly string[][]): Map<string, number> {
  return new Map(groups.flatMap((members, group) => members.map((id) => [id, group] as const)));
}

function shortestCycle(start: string, successorsOf: (id: string) => readonly string[]): string[] | undefined {
  const cameFrom = new Map<string, string | undefined>([[start, undefined]]);
  for (const id of cameFrom.keys()) {
    for (const to of successorsOf(id)) {
      if (to === start) {
        const path: string[] = [];
        for (let at: string | undefined = id; at !== undefined; at = cameFrom.get(at)) path.push(at);
        return path.reverse();
      }
      if (!cameFrom.has(to)) cameFrom.set(to, id);
    }
  }
  return undefined;
}

export function describeCycle(path: readonly string[]): string {
  return [...path, path[0]].join(' → ');
}
