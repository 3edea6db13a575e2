import { innermostFirst } from '../../model/decoration-order.ts';
import type { GraphNode } from '../types.ts';
import type { ExplainedLayer } from './chain.ts';
import type { Placement } from './constraint-fit.ts';

/** A priority, with the position of its declaration where that is known. */
export interface Rank {
  priority: number;
  order: number | undefined;
}

/** A decorator or a listener. Both kinds are ranked by priority, and then by `order` or their declaration. */
interface Rival {
  priority: number | null;
  order?: number;
  node?: GraphNode;
}

export interface PriorityChange<T = ExplainedLayer> {
  layer: T;
  priority: number;
  /** Where set, it is what to write. `priority` is then the one that results. */
  placement?: Placement;
}

/** Both ends count. `null`: open on that side. */
export interface PriorityRange {
  min: number | null;
  max: number | null;
}

export type PriorityFit<T = ExplainedLayer> =
  | { kind: 'fits'; priority: number; range: PriorityRange }
  /** No priority is free; `priority` fits once the others have changed. */
  | { kind: 'renumber'; priority: number; others: PriorityChange<T>[] }
  /** The answer depends on priorities that the input does not record. */
  | { kind: 'unknown'; unrecorded: T[] };

/** The distance kept from a neighbour at the open end of a chain, which leaves room for later layers. */
const STEP = 10;

export function orderOf(layer: Rival): number | undefined {
  return layer.order ?? layer.node?.decorates?.order;
}

/** Whether `a` ends up outside `b`; `undefined` for a tie whose declaration order is unknown. */
export function isOutside(a: Rank, b: Rank): boolean | undefined {
  if (a.priority === b.priority && (a.order === undefined || b.order === undefined)) return undefined;
  return innermostFirst({ ...a, order: a.order ?? 0 }, { ...b, order: b.order ?? 0 }) > 0;
}

/**
 * Finds a priority that puts a decorator at `gap` among its rivals (outermost first; 0 is outside them all).
 * A new decorator has no `order`, so it is never given a tie: where it gets declared is up to its author.
 */
export function fitPriority<T extends Rival>(
  rivals: readonly T[],
  gap: number,
  order: number | undefined,
): PriorityFit<T> {
  const outside = rivals.slice(0, gap).reverse();
  const inside = rivals.slice(gap);
  const unrecorded = [outside[0], inside[0]].flatMap((layer) => (layer?.priority === null ? [layer] : []));
  if (unrecorded.length > 0) return { kind: 'unknown', unrecorded };

  const [outer, inner] = [rankOf(outside[0]), rankOf(inside[0])];
  const min = outer ? nearest(outer, order, 1) : null;
  const max = inner ? nearest(inner, order, -1) : null;
  if (min === null || max === null || min <= max) {
    return { kind: 'fits', priority: choose(outer?.priority, inner?.priority, { min, max }), range: { min, max } };
  }

  const options = [makeRoom(outside, { priority: max, order }, -1), makeRoom(inside, { priority: min, order }, 1)];
  const [cheapest] = options.flatMap((option) => option ?? []).sort((a, b) => effort(a.others) - effort(b.others));
  return cheapest ?? { kind: 'unknown', unrecorded: rivals.filter((layer) => layer.priority === null) };
}

function rankOf(layer: Rival | undefined): Rank | undefined {
  return !layer || layer.priority === null ? undefined : { priority: layer.priority, order: orderOf(layer) };
}

/** The priority closest to the neighbour's that is surely inside it (1) or outside it (-1). */
function nearest(neighbour: Rank, order: number | undefined, direction: 1 | -1): number {
  const tieWorks = isOutside({ priority: neighbour.priority, order }, neighbour) === (direction === -1);
  return tieWorks ? neighbour.priority : neighbour.priority + direction;
}

/** Prefers a priority that ties with neither neighbour, since moving a declaration would undo a tie. */
function choose(outer: number | undefined, inner: number | undefined, { min }: PriorityRange): number {
  if (outer === undefined) return inner === undefined ? 0 : inner - STEP;
  if (inner === undefined) return outer + STEP;
  return inner - outer > 1 ? Math.floor((outer + inner) / 2) : (min ?? outer);
}

/** Pushes the layers of one side, nearest first, just far enough to keep their order. */
function makeRoom<T extends Rival>(
  side: readonly T[],
  start: Rank,
  direction: 1 | -1,
): Extract<PriorityFit<T>, { kind: 'renumber' }> | undefined {
  const others: PriorityChange<T>[] = [];
  let previous = start;
  for (const layer of side) {
    if (layer.priority === null) return undefined;
    const priority = nearest(previous, orderOf(layer), direction);
    if ((layer.priority - priority) * direction >= 0) break;
    others.push({ layer, priority });
    previous = { priority, order: orderOf(layer) };
  }
  return { kind: 'renumber', priority: start.priority, others };
}

/** A vendor's priority takes a compiler pass to change, so a few of the app's own are the smaller job. */
function effort(changes: readonly PriorityChange<Rival>[]): number {
  return changes.reduce((sum, { layer }) => sum + (layer.node?.provider === 'vendor' ? 10 : 1), 0);
}
