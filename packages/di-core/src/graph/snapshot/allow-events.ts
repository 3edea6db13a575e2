import type { GraphEvent, Listener, UnknownListener } from '../types.ts';
import { source } from './allow-values.ts';
import { WITHHELD } from './mask.ts';
import { allow, each, keep } from './policy.ts';

/** An event's name and a method come from free text, so each is kept only where it has the shape of a name. */
function name(text: string): string {
  return /^[\w\\][\w\\.:-]*$/.test(text) ? text : WITHHELD;
}

const listener = allow<Listener>({
  service: keep,
  method: name,
  priority: keep,
  via: keep,
  order: keep,
  source,
  methodSource: source,
  listensAs: name,
  before: each(name),
  after: each(name),
  stale: keep,
});

export const event = allow<GraphEvent>({
  name,
  dispatcher: name,
  orderedBy: keep,
  reorderedAt: each(source),
  tag: allow({
    name: keep,
    attributes: (all) => Object.fromEntries(Object.entries(all).map(([key, text]) => [key, name(text)])),
  }),
  listeners: each(listener),
});

export const unknownListener = allow<UnknownListener>({
  service: keep,
  dispatcher: name,
  event: name,
  // The reason may quote the code that could not be evaluated.
  reason: () => 'What it listens to could not be evaluated.',
  source,
});
