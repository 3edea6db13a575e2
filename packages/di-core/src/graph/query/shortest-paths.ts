import type { Link, Links } from './links.ts';

/** Every shortest path from one service to another, as the links that lie on one. Paths can be too many to list. */
export interface ShortestPaths {
  /** The number of links in each path. */
  length: number;
  count: number;
  /** In order of distance from the start. */
  ids: string[];
  links: Link[];
}

export function shortestPaths(
  links: Links,
  from: string,
  to: string,
  include: (id: string) => boolean = () => true,
): ShortestPaths | undefined {
  const steps = new Map([[from, { distance: 0, count: 1, arrivals: [] as Link[] }]]);
  for (const [id, { distance, count }] of steps) {
    if (distance >= (steps.get(to)?.distance ?? Number.POSITIVE_INFINITY)) break;
    for (const link of links.of(id, 'needs')) {
      if (link.to !== to && !include(link.to)) continue;
      const next = steps.get(link.to) ?? { distance: distance + 1, count: 0, arrivals: [] };
      if (next.distance !== distance + 1) continue;
      next.count += count;
      next.arrivals.push(link);
      steps.set(link.to, next);
    }
  }

  const end = steps.get(to);
  if (!end) return undefined;
  const onPath = new Set([to]);
  for (const id of onPath) for (const link of steps.get(id)?.arrivals ?? []) onPath.add(link.from);
  const ids = [...onPath].reverse();
  return { length: end.distance, count: end.count, ids, links: ids.flatMap((id) => steps.get(id)?.arrivals ?? []) };
}
