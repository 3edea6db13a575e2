import { cyclicComponents } from '../../model/components.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { Edge, GraphNode } from '../types.ts';
import type { Link, Links } from './links.ts';

/**
 * When the target of a link must exist: before its user is built, right after, or only at first use.
 * A cycle is as weak as its weakest link, and Symfony refuses only one of `constructor` links.
 */
export type Timing = 'constructor' | 'setter' | 'lazy';

const TIMINGS: readonly Timing[] = ['constructor', 'setter', 'lazy'];
/** A tangle holds exponentially many cycles, so only some of each are listed. */
const CYCLES_PER_TANGLE = 12;

export interface Cycle {
  timing: Timing;
  links: Link[];
  /** For a `constructor` cycle, the link best made lazy. For any other, the one that already breaks it. */
  weakest: Link;
  /** The number of services that are in a cycle with these. */
  tangle: number;
}

function edgeTiming(index: GraphIndex, edge: Edge): Timing {
  if (edge.lazy || edge.kind === 'getter' || index.nodes.get(index.resolve(edge.to))?.lazy) return 'lazy';
  if (edge.kind === 'argument' || edge.kind === 'factory') return 'constructor';
  if (edge.kind === 'call' || edge.kind === 'property' || edge.kind === 'configurator') return 'setter';
  // A collection or an expression may stand in a constructor's argument ('$name', '#0') or anywhere else.
  return /^[$#]/.test(edge.via ?? '#') ? 'constructor' : 'setter';
}

export function timingOf(index: GraphIndex, link: Link): Timing {
  return TIMINGS.find((timing) => link.edges.some((edge) => edgeTiming(index, edge) === timing)) ?? 'lazy';
}

function shortestCycle(start: string, linksFrom: (id: string) => Link[]): Link[] {
  const arrivals = new Map<string, Link>();
  const queue = [start];
  for (const id of queue) {
    for (const link of linksFrom(id)) {
      if (arrivals.has(link.to)) continue;
      arrivals.set(link.to, link);
      queue.push(link.to);
    }
    if (arrivals.has(start)) break;
  }
  const cycle: Link[] = [];
  for (let link = arrivals.get(start); link; link = link.from === start ? undefined : arrivals.get(link.from)) {
    cycle.push(link);
  }
  return cycle.reverse();
}

/** To set `lazy` on a vendor's service from outside would replace its definition. */
export function canBeMadeLazy(node: GraphNode | undefined): boolean {
  return node !== undefined && !node.cannotBeLazy && node.provider !== 'vendor';
}

/** Prefers a link that can take a proxy, that breaks the most cycles, that the user owns, and that few others share. */
function bestToMakeLazy(links: Links, cycle: Link[], cyclesThrough: Map<Link, number>): Link | undefined {
  const { nodes } = links.index;
  const merits = (link: Link): number[] => [
    Number(link.edges.every(({ kind }) => kind === 'argument')),
    Number(canBeMadeLazy(nodes.get(link.to))),
    cyclesThrough.get(link) ?? 0,
    Number(nodes.get(link.from)?.provider !== 'vendor'),
    Number(nodes.get(link.to)?.declaredId === undefined),
    -links.of(link.to, 'users').length,
  ];
  const ranked = cycle.map((link) => ({ link, merits: merits(link) }));
  ranked.sort((a, b) => b.merits.map((merit, at) => merit - (a.merits[at] ?? 0)).find(Boolean) ?? 0);
  return ranked[0]?.link;
}

/** The dependency cycles, those that Symfony refuses first. */
export function findCycles(links: Links): Cycle[] {
  const { index } = links;
  const covered = new Set<string>();
  const cycles: Cycle[] = [];
  const ends = (from: readonly Link[]): string[] => from.map(({ to }) => to);
  const built = index.graph.nodes.filter(({ abstract }) => !abstract).map(({ id }) => id);
  const tangled = new Set(cyclicComponents(built, (id) => ends(links.of(id, 'needs'))).flat());

  TIMINGS.forEach((timing, strength) => {
    const strongEnough = (link: Link): boolean => TIMINGS.indexOf(timingOf(index, link)) <= strength;
    const within = (ids: Set<string>, id: string): Link[] =>
      links.of(id, 'needs').filter((link) => ids.has(link.to) && strongEnough(link));

    for (const component of cyclicComponents(tangled, (id) => ends(within(tangled, id)))) {
      const members = new Set(component);
      const found: Link[][] = [];
      const cyclesThrough = new Map<Link, number>();
      for (const id of component) {
        if (covered.has(id) || found.length === CYCLES_PER_TANGLE) continue;
        const cycle = shortestCycle(id, (from) => within(members, from));
        found.push(cycle);
        for (const link of cycle) {
          covered.add(link.from);
          cyclesThrough.set(link, (cyclesThrough.get(link) ?? 0) + 1);
        }
      }
      for (const cycle of found) {
        const weakest =
          timing === 'constructor'
            ? bestToMakeLazy(links, cycle, cyclesThrough)
            : cycle.find((link) => timingOf(index, link) === timing);
        if (weakest) cycles.push({ timing, links: cycle, weakest, tangle: component.length });
      }
    }
  });
  // A service that is handed itself is the least telling of its kind.
  const rank = ({ timing, links: steps }: Cycle): number => 2 * TIMINGS.indexOf(timing) + Number(steps.length === 1);
  return cycles.sort((a, b) => rank(a) - rank(b));
}
