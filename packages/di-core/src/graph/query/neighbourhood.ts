import type { Link, LinkSide, Links } from './links.ts';

export interface NeighbourhoodOptions {
  depth: number;
  sides: readonly LinkSide[];
  /** A service that fails this is left out, and so is all that lies only behind it. */
  include?(id: string): boolean;
  /** How many new neighbours one service may bring in. The rest are folded. */
  limit?(at: { id: string; side: LinkSide; distance: number; reached: number }): number;
}

export interface Neighbourhood {
  /** Nearest first, the centre before all. */
  ids: string[];
  /** For each service but the centre, the link that first reached it. */
  branches: Link[];
  /** The other links between these services. */
  crossLinks: Link[];
  folds: { id: string; side: LinkSide; ids: string[] }[];
  /** The neighbours that `include` turned away. */
  excluded: Set<string>;
}

export function neighbourhood(links: Links, centre: string, options: NeighbourhoodOptions): Neighbourhood {
  const { depth, sides, include = () => true, limit = () => Number.POSITIVE_INFINITY } = options;
  const reached = new Set([centre]);
  const branches = new Map<string, Link>();
  const folds: Neighbourhood['folds'] = [];
  const excluded = new Set<string>();
  /** A folded service stays folded, or it would show further out than it really is. */
  const held = new Set<string>();
  const keyOf = ({ from, to }: Link): string => `${from}\n${to}`;

  const queue = sides.map((side) => ({ id: centre, side, distance: 0 }));
  for (const { id, side, distance } of queue) {
    if (distance >= depth) break;
    let room = limit({ id, side, distance, reached: reached.size });
    const folded: string[] = [];
    for (const link of links.of(id, side)) {
      const next = side === 'needs' ? link.to : link.from;
      if (reached.has(next) || held.has(`${side} ${next}`)) continue;
      if (!include(next)) excluded.add(next);
      else if (room-- <= 0) folded.push(next);
      else {
        reached.add(next);
        branches.set(keyOf(link), link);
        queue.push({ id: next, side, distance: distance + 1 });
      }
    }
    for (const next of folded) held.add(`${side} ${next}`);
    folds.push({ id, side, ids: folded });
  }

  const ids = [...reached];
  return {
    ids,
    branches: [...branches.values()],
    crossLinks: ids.flatMap((id) =>
      links.of(id, 'needs').filter((link) => reached.has(link.to) && !branches.has(keyOf(link))),
    ),
    folds: folds
      .map((fold) => ({ ...fold, ids: fold.ids.filter((id) => !reached.has(id)) }))
      .filter((fold) => fold.ids.length > 0),
    excluded,
  };
}
