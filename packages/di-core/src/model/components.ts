type Successors = (id: string) => readonly string[];

interface Visit {
  id: string;
  targets: readonly string[];
  /** The next of `targets` to follow. */
  at: number;
  index: number;
  /** The lowest index that it reaches among the visits that are in no component yet. */
  low: number;
  isPlaced: boolean;
}

/** The groups of ids that all reach each other, each after those that it leads to. */
export function stronglyConnected(ids: Iterable<string>, next: Successors): string[][] {
  return componentsOf(ids, next, () => true);
}

/** The groups that hold a cycle. */
export function cyclicComponents(ids: Iterable<string>, next: Successors): string[][] {
  return componentsOf(
    ids,
    next,
    (members) => members.length > 1 || members.some(({ id, targets }) => targets.includes(id)),
  );
}

/** Tarjan's algorithm, with a stack of its own so that a long row of services cannot overflow the real one. */
function componentsOf(ids: Iterable<string>, next: Successors, isWanted: (members: Visit[]) => boolean): string[][] {
  const visits = new Map<string, Visit>();
  const unplaced: Visit[] = [];
  const path: Visit[] = [];
  const components: string[][] = [];

  function enter(id: string): void {
    const visit = { id, targets: next(id), at: 0, index: visits.size, low: visits.size, isPlaced: false };
    visits.set(id, visit);
    unplaced.push(visit);
    path.push(visit);
  }

  for (const root of ids) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const target = visit.targets[visit.at++];
      if (target !== undefined) {
        const earlier = visits.get(target);
        if (!earlier) enter(target);
        else if (!earlier.isPlaced) visit.low = Math.min(visit.low, earlier.index);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.low = Math.min(caller.low, visit.low);
      if (visit.low < visit.index) continue;
      const members =
        unplaced.at(-1) === visit ? [unplaced.pop() as Visit] : unplaced.splice(unplaced.lastIndexOf(visit));
      for (const member of members) member.isPlaced = true;
      if (isWanted(members)) components.push(members.map(({ id }) => id));
    }
  }
  return components;
}
