import { DECORATION_WORDS, orderDecorators } from '../../model/decoration-order.ts';
import { describeConflict } from '../../model/relative-order.ts';
import type { ExplainedLayer } from './chain.ts';
import { type RankedLayer, rankedLayer } from './constraints.ts';

/** Constraints that take the place of a decorator's priority, and of those that it had. */
export interface Placement {
  within: string[];
  around: string[];
}

/** The decorators of one id after a change, outermost first. The one being added has no layer. */
export type Outcome =
  { kind: 'order'; order: { layer?: ExplainedLayer; priority: number }[] } | { kind: 'refused'; reason: string };

/** What the compiler would make of the rivals with one more decorator. */
export function outcomeWith(rivals: readonly ExplainedLayer[], subject: RankedLayer, decorates: string): Outcome {
  const { placed, conflict } = orderDecorators([...rivals.map(rankedLayer), subject]);
  if (conflict) {
    const words = { ...DECORATION_WORDS, subject: `the decorators of "${decorates}"` };
    return { kind: 'refused', reason: describeConflict(conflict, words).message };
  }
  return {
    kind: 'order',
    order: [...placed].map(([{ decorator }, priority]) => ({ layer: decorator.layer, priority })).reverse(),
  };
}

export interface Gap {
  decorates: string;
  /** The other decorators of that id, outermost first. */
  rivals: readonly ExplainedLayer[];
  /** How many of them are to be further out. */
  gap: number;
  /** Left out for a new decorator. */
  moved?: ExplainedLayer;
}

export type ConstraintFit =
  | { kind: 'fits'; order: Extract<Outcome, { kind: 'order' }>['order']; placement?: Placement }
  | { kind: 'refused'; reason?: string };

/**
 * Finds a change that puts a decorator at a gap and keeps all other layers in their order: the given priority, or else
 * constraints. Each candidate is run through the compiler's own ordering.
 */
export function fitUnderConstraints(wanted: Gap, priority: number | undefined): ConstraintFit {
  const byPriority = priority === undefined ? undefined : attempt(wanted, { priority, floating: false });
  if (byPriority?.kind === 'fits') return byPriority;
  let refusal: ConstraintFit = { kind: 'refused' };
  for (const placement of placementsAt(wanted)) {
    const fit = attempt(wanted, { ...placement, floating: true });
    if (fit.kind === 'fits') return { ...fit, placement };
    if (refusal.reason === undefined) refusal = fit;
  }
  return refusal;
}

/** Naming the two neighbours is not always enough: a constraint pulls its target past the other layers of a tie. */
function placementsAt({ rivals, gap }: Gap): Placement[] {
  const [outside, inside] = [rivals.slice(0, gap).reverse(), rivals.slice(gap)];
  const tied = (side: readonly ExplainedLayer[]): ExplainedLayer[] =>
    side.filter(({ priority }) => priority === side[0]?.priority);
  const names = (layers: readonly ExplainedLayer[]): string[] =>
    layers.toSorted((a, b) => b.position - a.position).map(({ name, node }) => node?.decorates?.knownAs?.[0] ?? name);
  const [outer, inner] = [names(outside.slice(0, 1)), names(inside.slice(0, 1))];
  return [
    { within: outer, around: inner },
    { within: outer, around: names(tied(inside)) },
    { within: names(tied(outside)), around: names(tied(inside)) },
  ];
}

/** A new decorator has to fit wherever its author declares it. */
function attempt({ decorates, rivals, gap, moved }: Gap, change: Partial<RankedLayer>): ConstraintFit {
  const orders = [-1, ...rivals.map((layer) => rankedLayer(layer).order + 0.5)];
  const subjects = moved
    ? [rankedLayer(moved)]
    : orders.map((order) => ({ id: 'the new decorator', priority: 0, order }));
  const wanted = rivals.map((layer): ExplainedLayer | undefined => layer).toSpliced(gap, 0, moved);
  let fit: ConstraintFit = { kind: 'refused' };
  for (const subject of subjects) {
    const outcome = outcomeWith(rivals, { ...subject, ...change }, decorates);
    if (outcome.kind === 'refused') return outcome;
    if (outcome.order.some(({ layer }, at) => layer !== wanted[at])) return { kind: 'refused' };
    fit = { kind: 'fits', order: outcome.order };
  }
  return fit;
}
