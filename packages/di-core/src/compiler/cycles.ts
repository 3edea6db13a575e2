/** One cycle from each group of nodes that all reach each other: the shortest through the group's earliest node. */
export function findCycles(successors: ReadonlyMap<string, readonly string[]>): string[][] {
  const groupOf = stronglyConnected(successors);
  const seen = new Set<number | undefined>();
  const cycles: string[][] = [];
  for (const id of successors.keys()) {
    const group = groupOf.get(id);
    if (seen.has(group)) continue;
    seen.add(group);
    if (!successors.get(id)?.some((to) => groupOf.get(to) === group)) continue;
    const cycle = shortestCycle(id, (from) => (successors.get(from) ?? []).filter((to) => groupOf.get(to) === group));
    if (cycle) cycles.push(cycle);
  }
  return cycles;
}

/** Tarjan's algorithm, with a stack of its own so that a long row of services cannot overflow the real one. */
export function stronglyConnected(successors: ReadonlyMap<string, readonly string[]>): Map<string, number> {
  const groupOf = new Map<string, number>();
  const indexOf = new Map<string, number>();
  const waiting: string[] = [];
  const frames: { id: string; index: number; low: number; next: number }[] = [];
  const enter = (id: string): void => {
    frames.push({ id, index: indexOf.size, low: indexOf.size, next: 0 });
    indexOf.set(id, indexOf.size);
    waiting.push(id);
  };
  for (const start of successors.keys()) {
    if (!indexOf.has(start)) enter(start);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const to = successors.get(frame.id)?.[frame.next++];
      if (to !== undefined) {
        const index = indexOf.get(to);
        if (index === undefined) enter(to);
        else if (!groupOf.has(to)) frame.low = Math.min(frame.low, index);
        continue;
      }
      frames.pop();
      const caller = frames.at(-1);
      if (caller) caller.low = Math.min(caller.low, frame.low);
      if (frame.low < frame.index) continue;
      for (const member of waiting.splice(waiting.lastIndexOf(frame.id))) groupOf.set(member, frame.index);
    }
  }
  return groupOf;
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
