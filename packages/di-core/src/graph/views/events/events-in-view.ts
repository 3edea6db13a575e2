import { type ExplainedEvent, explainEvent } from '../../explain/events/event.ts';
import { perGraph } from '../../per-graph.ts';
import { eventsByKey, findEvent } from '../../query/events.ts';
import type { GraphEvent } from '../../types.ts';
import { knownSubject, type LensInput } from '../lens.ts';
import { nameFilter } from '../named.ts';

export interface EventInView {
  /** The event's key. */
  name: string;
  event: GraphEvent;
  /** The services of the listeners that pass the filters, in call order. */
  ids: string[];
  count: number;
}

const explained = perGraph(explainEvent);

export function shownEvent({ index, view }: LensInput): ExplainedEvent | undefined {
  const name = view.extra.get('name');
  const event = name === undefined ? undefined : findEvent(index, name);
  return event && explained(index, event);
}

/** The events that pass the filters. */
export function eventsInView(input: LensInput): EventInView[] {
  const { visibleFor, keepsEmpty } = nameFilter(input);
  // People look for `kernel.request` more often than for one of the many classes, which would sort first.
  const isClass = (name: string): number => Number(name.includes('\\'));
  return [...eventsByKey(input.index)]
    .sort(([a], [b]) => isClass(a) - isClass(b))
    .flatMap(([name, event]) => {
      const visible = visibleFor(name);
      const ids = event.listeners.map(({ service }) => service).filter((id) => visible.has(id));
      return ids.length > 0 || keepsEmpty(name) ? { name, event, ids, count: ids.length } : [];
    });
}

/** The service that the view is about, as its listeners name it. */
export function listeningSubject(input: LensInput): string | undefined {
  const subject = knownSubject(input);
  return subject === undefined ? undefined : input.index.resolve(subject);
}
