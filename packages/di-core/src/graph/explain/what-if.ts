import type { ExplainedChain, ExplainedLayer } from './chain.ts';
import { counted, listed, type Phrase, type PhrasePart, say, service } from './phrase.ts';
import {
  fitPriority,
  isOutside,
  orderOf,
  type PriorityChange,
  type PriorityFit,
  type PriorityRange,
} from './priority-fit.ts';

/** A change to try. A `gap` counts the other decorators of the same id that end up further out. */
export type WhatIf =
  | { kind: 'priority'; layer: string; priority: number }
  | { kind: 'move'; layer: string; gap: number }
  | { kind: 'insert'; decorates: string; gap: number };

export interface PredictedLayer {
  /** Left out for the new decorator. */
  layer?: ExplainedLayer;
  priority: number | null;
}

export interface Prediction {
  verdict: PriorityFit['kind'];
  summary: Phrase;
  /** The whole chain afterwards, outermost first. With the verdict `unknown`, it is one possible order. */
  order: PredictedLayer[];
  range?: PriorityRange;
  /** The existing layers to edit. */
  changes: PriorityChange[];
  /** The decorator to add. */
  added?: { decorates: string; priority: number };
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
  if (change.kind === 'priority') return moved && predictPriority(chain, group, moved, change.priority);
  const { gap } = change;
  if (group.length === 0 || !Number.isInteger(gap) || gap < 0 || gap > rivals.length) return undefined;

  const fit = fitPriority(rivals, gap, moved && orderOf(moved));
  const priority = fit.kind === 'unknown' ? null : fit.priority;
  const own = moved && priority !== null && priority !== moved.priority ? [{ layer: moved, priority }] : [];
  const changes = [...own, ...(fit.kind === 'renumber' ? fit.others : [])];
  return {
    verdict: fit.kind,
    summary: describeFit(fit, rivals[gap - 1], rivals[gap]),
    order: rearrange(chain, group, { layer: moved, priority }, gap, changes),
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
  const order = rearrange(chain, group, { layer: moved, priority }, gap, changes);

  const position = order.findIndex(({ layer }) => layer === moved) + 1;
  const start = say`At priority ${priority}, ${named(moved)}`;
  if (undecided.length > 0) {
    const summary = say`${start} may land on either side of ${listed(undecided.map(named))}: the input does not record what decides it.`;
    return { verdict: 'unknown', summary, order, changes };
  }
  const outcome =
    position === moved.position
      ? say`stays at position ${position}`
      : say`moves from position ${moved.position} to ${position}, so it runs ${position < moved.position ? 'earlier' : 'later'}`;
  const tied = rivals.filter((layer) => layer.priority === priority).map(named);
  const tie = tied.length > 0 ? say` It ties with ${listed(tied)}; the one declared later is further out.` : [];
  return { verdict: 'fits', summary: say`${start} ${outcome}.${tie}`, order, changes };
}

/** Puts `subject` at `gap` in its group. A decorator takes along the layers that decorate it. */
function rearrange(
  { layers }: ExplainedChain,
  group: readonly ExplainedLayer[],
  subject: PredictedLayer,
  gap: number,
  changes: readonly PriorityChange[],
): PredictedLayer[] {
  const priorities = new Map(changes.map(({ layer, priority }) => [layer, priority]));
  const predicted = layers.map((layer) =>
    layer === subject.layer ? subject : { layer, priority: priorities.get(layer) ?? layer.priority },
  );
  const start = group[0] ? wrapperStart(layers, group[0]) : 0;
  const blocks = group.map((layer, place) => predicted.slice(group[place - 1]?.position ?? start, layer.position));
  const own = blocks.find((block) => block.at(-1) === subject) ?? [subject];
  const others = blocks.filter((block) => block !== own);
  return [
    ...predicted.slice(0, start),
    ...others.toSpliced(gap, 0, own).flat(),
    ...predicted.slice(group.at(-1)?.position),
  ];
}

/** The index of the outermost layer that decorates this one, directly or not; else of the layer itself. */
function wrapperStart(layers: readonly ExplainedLayer[], layer: ExplainedLayer): number {
  const names = new Set<string | undefined>([layer.name]);
  let start = layer.position - 1;
  for (let outer = layers[start - 1]; outer && names.has(outer.decorates); outer = layers[start - 1]) {
    names.add(outer.name);
    start--;
  }
  return start;
}

function describeFit(fit: PriorityFit, outer: ExplainedLayer | undefined, inner: ExplainedLayer | undefined): Phrase {
  if (fit.kind === 'unknown') {
    return say`No priority can be promised here: the input does not record the priority of ${listed(fit.unrecorded.map(named))}.`;
  }
  const place = describeGap(outer, inner);
  if (fit.kind === 'fits') return say`${describeRange(fit.range)} ${place}.`;
  const changes = fit.others.map(({ layer, priority }) => say`${named(layer)} to ${priority}`);
  return say`No priority fits ${place}. Renumber ${counted(changes.length, 'layer')} (${listed(changes)}), then use priority ${fit.priority}.`;
}

function describeGap(outer: ExplainedLayer | undefined, inner: ExplainedLayer | undefined): Phrase {
  const ranked = (layer: ExplainedLayer): Phrase => say`${named(layer)} (${layer.priority ?? 'unknown'})`;
  if (outer && inner) return say`between ${ranked(outer)} and ${ranked(inner)}`;
  if (inner) return say`outside ${ranked(inner)}`;
  return outer ? say`inside ${ranked(outer)}` : say`here`;
}

export function describeRange({ min, max }: PriorityRange): string {
  if (min === null) return max === null ? 'Any priority fits' : `Any priority of ${max} or lower fits`;
  if (max === null) return `Any priority of ${min} or higher fits`;
  return min === max ? `Only priority ${min} fits` : `Any priority from ${min} to ${max} fits`;
}

function named(layer: ExplainedLayer): PhrasePart {
  return service(layer.id, layer.name);
}
