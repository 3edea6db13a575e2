import { calledFirst } from '../../../model/listener-order.ts';
import { plural } from '../../../model/plural.ts';
import { listed, type Phrase, say } from '../phrase.ts';
import { fitPriority, type PriorityFit, type PriorityRange } from '../priority-fit.ts';
import type { WhatIf } from '../what-if.ts';
import { describeRange } from '../what-if-words.ts';
import { type ExplainedEvent, type ExplainedListener, mentionListener } from './event.ts';

export interface PredictedListener {
  /** Left out for the new listener. */
  listener?: ExplainedListener;
  priority: number | null;
}

export interface ListenerPrediction {
  verdict: PriorityFit['kind'];
  summary: Phrase;
  /** All the listeners afterwards, in call order. */
  order: PredictedListener[];
  range?: PriorityRange;
  /** The existing listeners to edit. */
  changes: { listener: ExplainedListener; priority: number }[];
  /** The priority of the listener to add. */
  added?: number;
}

type Outcome = Omit<ListenerPrediction, 'order'>;

/** The listeners whose place is known, and between which another can therefore be put. */
export function rankedListeners(event: ExplainedEvent): ExplainedListener[] {
  return event.orderedBy ? [] : event.listeners.filter(({ priority }) => priority !== null);
}

/**
 * What a change would do to an event. It names a listener by its `key`, and its `gap` counts the other listeners that
 * run earlier. `undefined` where the event has no such listener or gap, or is not ordered by priority.
 */
export function predictListeners(event: ExplainedEvent, change: WhatIf): ListenerPrediction | undefined {
  const moved = change.kind === 'insert' ? undefined : event.listeners.find(({ key }) => key === change.layer);
  if (event.orderedBy || (change.kind !== 'insert' && !moved)) return undefined;
  const outcome =
    change.kind === 'priority' ? moved && withPriority(event, moved, change.priority) : atGap(event, moved, change.gap);
  if (!outcome) return undefined;
  const caveat = event.doubts.length > 0 ? ' That holds among the listeners that are known.' : '';
  return { ...outcome, summary: say`${outcome.summary}${caveat}`, order: orderAfter(event, outcome) };
}

function orderAfter(
  event: ExplainedEvent,
  { changes, added }: Pick<Outcome, 'changes' | 'added'>,
): PredictedListener[] {
  const priorities = new Map(changes.map(({ listener, priority }) => [listener, priority]));
  const all: (PredictedListener & { order: number })[] = event.listeners.map((listener) => {
    return {
      listener,
      priority: priorities.get(listener) ?? listener.priority,
      order: listener.order ?? listener.position,
    };
  });
  if (added !== undefined) all.push({ priority: added, order: all.length });
  return all.sort(calledFirst).map(({ listener, priority }) => ({ listener, priority }));
}

function withPriority(event: ExplainedEvent, moved: ExplainedListener, priority: number): Outcome {
  const changes = priority === moved.priority ? [] : [{ listener: moved, priority }];
  const position = orderAfter(event, { changes }).findIndex(({ listener }) => listener === moved) + 1;
  const result =
    position === moved.position
      ? say`stays at position ${position}`
      : say`moves from position ${moved.position} to ${position}, so it runs ${position < moved.position ? 'earlier' : 'later'}`;
  const tied = event.listeners.filter((other) => other !== moved && other.priority === priority).map(mentionListener);
  const tie = tied.length > 0 ? say` It ties with ${listed(tied)}; the one registered first runs first.` : [];
  return {
    verdict: 'fits',
    summary: say`At priority ${priority}, ${mentionListener(moved)} ${result}.${tie}`,
    changes,
  };
}

function atGap(event: ExplainedEvent, moved: ExplainedListener | undefined, gap: number): Outcome | undefined {
  const rivals = rankedListeners(event).filter((listener) => listener !== moved);
  if (!Number.isInteger(gap) || gap < 0 || gap > rivals.length) return undefined;
  // Listeners rank as decorators do, but the first in rank is the first to be called, not the last.
  const fit = fitPriority(rivals.toReversed(), rivals.length - gap, moved?.order);
  if (fit.kind === 'unknown') return undefined;
  const { priority } = fit;
  const others =
    fit.kind === 'renumber' ? fit.others.map(({ layer, priority: to }) => ({ listener: layer, priority: to })) : [];
  const own = moved && priority !== moved.priority ? [{ listener: moved, priority }] : [];
  const place = describeGap(rivals[gap - 1], rivals[gap]);
  const renumbered = listed(others.map((other) => say`${mentionListener(other.listener)} to ${other.priority}`));
  return {
    verdict: fit.kind,
    summary:
      fit.kind === 'fits'
        ? say`${describeRange(fit.range)} ${place}.`
        : say`No priority fits ${place}. Renumber ${plural(others.length, 'listener')} (${renumbered}), then use priority ${priority}.`,
    range: fit.kind === 'fits' ? fit.range : undefined,
    changes: [...own, ...others],
    added: moved ? undefined : priority,
  };
}

function describeGap(earlier: ExplainedListener | undefined, later: ExplainedListener | undefined): Phrase {
  const ranked = (listener: ExplainedListener): Phrase =>
    say`${mentionListener(listener)} (${String(listener.priority)})`;
  if (earlier && later) return say`between ${ranked(earlier)} and ${ranked(later)}`;
  if (later) return say`before ${ranked(later)}`;
  return earlier ? say`after ${ranked(earlier)}` : say`here`;
}

/** Whether the event now has what an earlier prediction showed. A new listener may have got any name. */
export function isAppliedTo({ order, changes, added }: ListenerPrediction, { listeners }: ExplainedEvent): boolean {
  if ((changes.length === 0 && added === undefined) || order.length !== listeners.length) return false;
  const known = new Set(order.map(({ listener }) => listener?.key));
  const hasOrder = order.every(({ listener }, at) =>
    listener ? listener.key === listeners[at]?.key : !known.has(listeners[at]?.key),
  );
  // A new priority may leave the order as it was.
  return (
    hasOrder &&
    (added !== undefined || order.some(({ listener }, at) => listener?.priority !== listeners[at]?.priority))
  );
}
