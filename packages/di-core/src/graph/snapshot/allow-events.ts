import type { GraphEvent, Listener, UnknownListener } from '../types.ts';
import { source } from './allow-values.ts';
import { WITHHELD } from './mask.ts';
import { allow, each, keep } from './policy.ts';

/** An event's name and a method come from free text, so each is kept only where it has the shape of a name. */
export function eventName(text: string): string {
  return /^[\w\\][\w\\.:-]*$/.test(text) ? text : WITHHELD;
}

const listener = allow<Listener>({
  service: keep,
  method: eventName,
  priority: keep,
  via: keep,
  order: keep,
  source,
  methodSource: source,
  listensAs: eventName,
  before: each(eventName),
  after: each(eventName),
  stale: keep,
});

export const event = allow<GraphEvent>({
  name: eventName,
  dispatcher: eventName,
  orderedBy: keep,
  reorderedAt: each(source),
  tag: allow({
    name: keep,
    attributes: (all) => Object.fromEntries(Object.entries(all).map(([key, text]) => [key, eventName(text)])),
  }),
  listeners: each(listener),
});

export const unknownListener = allow<UnknownListener>({
  service: keep,
  dispatcher: eventName,
  event: eventName,
  // The reason may quote the code that could not be evaluated.
  reason: () => 'What it listens to could not be evaluated.',
  source,
});
