import { groupBy } from '../../model/group-by.ts';
import type { GraphIndex } from '../graph-index.ts';
import { perGraph } from '../per-graph.ts';
import type { CodeFacts, GraphEvent, Listener, Source, UnknownListener } from '../types.ts';

/** One event on one dispatcher, in a word: `kernel.request`, or `logout@security.event_dispatcher.main`. */
export function eventKey({ name, dispatcher }: Pick<GraphEvent, 'name' | 'dispatcher'>): string {
  return dispatcher === undefined ? name : `${name}@${dispatcher}`;
}

export const eventsByKey = perGraph(
  ({ graph }: GraphIndex) => new Map((graph.events ?? []).map((event) => [eventKey(event), event])),
);

/** The event that a key or a name stands for, be it a name that an event alias replaces. */
export function findEvent({ graph: { events = [] } }: GraphIndex, typed: string): GraphEvent | undefined {
  return (
    events.find((event) => eventKey(event) === typed) ??
    events.find(({ name, listeners }) => name === typed || listeners.some(({ listensAs }) => listensAs === typed))
  );
}

/** The other names of an event: the classes that an event alias turns into it. */
export function otherNamesOf(index: GraphIndex, { name, listeners }: GraphEvent): string[] {
  const aliases = eventAliases(index).filter(({ value }) => value === name);
  return [
    ...new Set([...listeners.flatMap(({ listensAs }) => listensAs ?? []), ...aliases.map(({ key }) => String(key))]),
  ];
}

const eventAliases = perGraph(({ graph }: GraphIndex) => {
  const value = graph.parameters.find(({ name }) => name === 'event_dispatcher.event_aliases')?.value;
  return typeof value === 'object' && value?.kind === 'array' ? value.items : [];
});

export interface Listening {
  event: GraphEvent;
  listener: Listener;
  /** Counts from 1. */
  position: number;
}

const byService = perGraph(({ graph }: GraphIndex) =>
  groupBy(
    (graph.events ?? []).flatMap((event) =>
      event.listeners.map((listener, at) => ({ event, listener, position: at + 1 })),
    ),
    ({ listener }) => listener.service,
  ),
);

/** What the service behind an id listens to. */
export function listeningOf(index: GraphIndex, id: string): Listening[] {
  return byService(index).get(index.resolve(id)) ?? [];
}

/** The services that may listen to this event too, for all that could be evaluated. */
export function mayAlsoListen({ graph }: GraphIndex, { name, dispatcher }: GraphEvent): UnknownListener[] {
  return (graph.unknownListeners ?? []).filter((it) => it.dispatcher === dispatcher && (it.event ?? name) === name);
}

export function dispatchesOf(code: CodeFacts | undefined, { name }: GraphEvent): Source[] {
  return code?.dispatches.filter(({ event }) => event === name).map(({ source }) => source) ?? [];
}
