import type { ExplainedChain, ExplainedLayer } from './chain.ts';
import type { Placement } from './constraint-fit.ts';
import { constrainedAmong } from './constraints.ts';
import { listed, type Phrase, say } from './phrase.ts';
import {
  fitPriority,
  isOutside,
  orderOf,
  type PriorityChange,
  type PriorityFit,
  type PriorityRange,
} from './priority-fit.ts';
import { type PredictedLayer, rearrange } from './rearrange.ts';
import { predictGapUnderConstraints, predictPriorityUnderConstraints } from './what-if-constrained.ts';
import { describeFit, describeGap, describeMove, named } from './what-if-words.ts';

/** A change to try. A `gap` counts the other decorators of the same id that end up further out. */
export type WhatIf =
  | { kind: 'priority'; layer: string; priority: number }
  | { kind: 'move'; layer: string; gap: number }
  | { kind: 'insert'; decorates: string; gap: number };

export interface Prediction {
  /** `refused`: the constraints of the chain rule it out, and `order` is the present one. */
  verdict: PriorityFit['kind'] | 'refused';
  summary: Phrase;
  /** The whole chain afterwards, outermost first. With the verdict `unknown`, it is one possible order. */
  order: PredictedLayer[];
  range?: PriorityRange;
  /** The existing layers to edit. */
  changes: PriorityChange[];
  /** The decorator to add. */
  added?: { decorates: string; priority: number; placement?: Placement };
}

/** The layers whose priorities compare with each other, outermost first. */
export function decoratorsOf(chain: ExplainedChain, id: string): ExplainedLayer[] {
  return chain.layers.filter((layer) => layer.decorates === id);
}

/** Where a new decorator would go if it stood just outside the layer at `place`. A `stack` has no such point. */
export function insertionAt(chain: ExplainedChain, place: number): Extract<WhatIf, { kind: 'insert' }> | undefined {
  const outer = chain.layers[place - 1];
  const decorates = place === 0 ? chain.id : outer?.decorates;
  if (decorates === undefined) return undefined;
  const group = decoratorsOf(chain, decorates);
  return group.length > 0 ? { kind: 'insert', decorates, gap: outer ? group.indexOf(outer) + 1 : 0 } : undefined;
}

/** What a change would do to a chain. `undefined` where it names no decorator or gap of that chain. */
export function predictOrder(chain: ExplainedChain, change: WhatIf): Prediction | undefined {
  const prediction = predictAmongKnown(chain, change);
  if (!prediction || !chain.doubt) return prediction;
  return { ...prediction, summary: say`${prediction.summary} That holds among the layers shown. ${chain.doubt}` };
}

function predictAmongKnown(chain: ExplainedChain, change: WhatIf): Prediction | undefined {
  const moved = change.kind === 'insert' ? undefined : chain.layers.find((layer) => layer.id === change.layer);
  const decorates = change.kind === 'insert' ? change.decorates : moved?.decorates;
  if (decorates === undefined) return undefined;
  const group = decoratorsOf(chain, decorates);
  const rivals = group.filter((layer) => layer !== moved);
  const isConstrained = constrainedAmong(group).size > 0;
  if (change.kind === 'priority') {
    return (
      moved && (isConstrained ? predictPriorityUnderConstraints : predictPriority)(chain, group, moved, change.priority)
    );
  }
  const { gap } = change;
  if (group.length === 0 || !Number.isInteger(gap) || gap < 0 || gap > rivals.length) return undefined;

  const fit = fitPriority(rivals, gap, moved && orderOf(moved));
  if (isConstrained || (fit.kind === 'renumber' && chain.takesConstraints)) {
    const free = fit.kind === 'fits' ? fit.priority : undefined;
    const prediction = predictGapUnderConstraints(chain, group, { decorates, rivals, gap, moved }, free);
    if (isConstrained || prediction.verdict === 'fits') return prediction;
  }
  const priority = fit.kind === 'unknown' ? null : fit.priority;
  const own = moved && priority !== null && priority !== moved.priority ? [{ layer: moved, priority }] : [];
  const changes = [...own, ...(fit.kind === 'renumber' ? fit.others : [])];
  return {
    verdict: fit.kind,
    summary: describeFit(fit, describeGap(rivals, gap)),
    order: withLayerAt(chain, group, { layer: moved, priority }, gap, changes),
    range: fit.kind === 'fits' ? fit.range : undefined,
    changes,
    added: moved || priority === null ? undefined : { decorates, priority },
  };
}

function predictPriority(
  chain: ExplainedChain,
  group: readonly ExplainedLayer[],
  moved: ExplainedLayer,
  priority: number,
): Prediction {
  const rivals = group.filter((layer) => layer !== moved);
  const rank = { priority, order: orderOf(moved) };
  const outside = rivals.map((layer) =>
    layer.priority === null ? undefined : isOutside(rank, { priority: layer.priority, order: orderOf(layer) }),
  );
  // The rivals are in order, so those of unknown priority matter only between these two bounds.
  const least = outside.lastIndexOf(false) + 1;
  const most = outside.includes(true) ? outside.indexOf(true) : rivals.length;
  const gap = Math.min(Math.max(group.indexOf(moved), least), most);
  const changes = priority === moved.priority ? [] : [{ layer: moved, priority }];
  const undecided = changes.length === 0 ? [] : rivals.slice(least, most);
  const order = withLayerAt(chain, group, { layer: moved, priority }, gap, changes);

  if (undecided.length > 0) {
    const summary = say`At priority ${priority}, ${named(moved)} may land on either side of ${listed(undecided.map(named))}: the input does not record what decides it.`;
    return { verdict: 'unknown', summary, order, changes };
  }
  const tied = rivals.filter((layer) => layer.priority === priority).map(named);
  const tie = tied.length > 0 ? say` It ties with ${listed(tied)}; the one declared later is further out.` : [];
  return { verdict: 'fits', summary: say`${describeMove(moved, priority, order)}${tie}`, order, changes };
}

/** The chain with `subject` at `gap` among the other decorators of its id. */
function withLayerAt(
  chain: ExplainedChain,
  group: readonly ExplainedLayer[],
  subject: PredictedLayer,
  gap: number,
  changes: readonly PriorityChange[],
): PredictedLayer[] {
  const priorities = new Map(changes.map(({ layer, priority }) => [layer, priority]));
  const others = group
    .filter((layer) => layer !== subject.layer)
    .map((layer): PredictedLayer => ({ layer, priority: priorities.get(layer) ?? layer.priority }));
  return rearrange(chain, group, others.toSpliced(gap, 0, subject));
}
