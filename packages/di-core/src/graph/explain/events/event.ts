import { groupBy } from '../../../model/group-by.ts';
import { plural } from '../../../model/plural.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { eventKey, mayAlsoListen } from '../../query/events.ts';
import type { GraphEvent, GraphNode, Listener, UnknownListener } from '../../types.ts';
import { coverageFor } from '../coverage.ts';
import { declaredName } from '../names.ts';
import { at, code, listed, type Phrase, type PhrasePart, say, service } from '../phrase.ts';
import { explainTie } from './ties.ts';

export interface ExplainedListener extends Listener {
  /** Tells it from the event's other listeners: `service::method`, with a count where that repeats. */
  key: string;
  /** Counts from 1. */
  position: number;
  /** The service as it was declared. */
  name: string;
  node?: GraphNode;
  /** The decorated id that this layer is called in place of. */
  wraps?: string;
}

export interface ListenerTie {
  priority: number;
  listeners: ExplainedListener[];
  reason: Phrase;
}

export interface ExplainedEvent extends GraphEvent {
  key: string;
  listeners: ExplainedListener[];
  ties: ListenerTie[];
  mayAlsoListen: UnknownListener[];
  /** Why the true list may differ. Empty where it is certain. */
  doubts: Phrase[];
}

export const MORE_LISTENERS = 'A part of the container was not read, so there may be more listeners.';

export const REGISTERED_BY: Record<NonNullable<Listener['via']>, string> = {
  call: 'call on the dispatcher',
  tag: 'tag',
  attribute: 'attribute',
  subscriber: 'subscriber',
  function: 'function',
};

export function explainEvent(index: GraphIndex, event: GraphEvent): ExplainedEvent {
  const seen = new Map<string, number>();
  const listeners = event.listeners.map((listener, place): ExplainedListener => {
    const callable = `${listener.service}::${listener.method}`;
    const count = (seen.get(callable) ?? 0) + 1;
    seen.set(callable, count);
    const node = index.nodes.get(listener.service);
    const key = count > 1 ? `${callable}#${count}` : callable;
    const name = declaredName(index, listener.service);
    return { ...listener, key, position: place + 1, name, node, wraps: node?.decorates?.id };
  });
  const ties = [...groupBy(event.orderedBy ? [] : listeners, ({ priority }) => priority)].flatMap(([priority, tied]) =>
    priority === null || tied.length < 2
      ? []
      : { priority, listeners: tied, reason: explainTie(index, priority, tied) },
  );
  const explained = { ...event, key: eventKey(event), listeners, ties, mayAlsoListen: mayAlsoListen(index, event) };
  return { ...explained, doubts: doubtsAbout(index, explained) };
}

export function mentionListener({ service: id, name }: ExplainedListener): PhrasePart {
  return service(id, name);
}

/** What decides an event's order, in a sentence or two. */
export function orderRule({ orderedBy }: GraphEvent): Phrase {
  if (orderedBy === 'modules')
    return say`Modules run by their weight, and then by name. A hook has no priority to choose.`;
  if (orderedBy === 'identifiers')
    return say`There are no priorities: ${code('before')} and ${code('after')} decide this order, and then the identifiers by name.`;
  if (orderedBy === 'constraints') return say`The listeners' ${code('before')} and ${code('after')} decide this order.`;
  return say`A higher priority runs earlier. In a tie, the one registered first runs first.`;
}

function doubtsAbout(index: GraphIndex, event: Omit<ExplainedEvent, 'doubts'>): Phrase[] {
  const those = (fits: (listener: ExplainedListener) => unknown): Phrase => {
    const fitting = new Map(event.listeners.filter(fits).map((listener) => [listener.service, listener]));
    return listed([...fitting.values()].map(mentionListener));
  };
  const unranked = those(({ priority }) => priority === null && !event.orderedBy);
  const conditional = those(({ node }) => node?.conditional);
  const stale = those((listener) => listener.stale);
  const unread = new Set(event.mayAlsoListen.map((listener) => listener.service)).size;
  const doubts: (Phrase | false)[] = [
    unranked.length > 0 && say`The priority of ${unranked} cannot be evaluated, so it may run at any place.`,
    conditional.length > 0 && say`The files do not decide whether ${conditional} will be in the container.`,
    stale.length > 0 && say`For ${stale}, this is what the sources now say. The compiled container still differs.`,
    ...(event.reorderedAt ?? []).map((source) => say`Code that was not followed may change this order${at(source)}.`),
    unread > 0 && say`The events of ${plural(unread, 'service')} cannot be evaluated, and may include this one.`,
    !coverageFor(index).isWhole && [MORE_LISTENERS],
  ];
  return doubts.filter((doubt) => doubt !== false);
}
