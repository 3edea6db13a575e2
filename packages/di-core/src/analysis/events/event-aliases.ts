import type { Builder } from '../../model/builder.ts';
import { isKind } from '../../model/value.ts';

/** Gives the name under which an event is really dispatched. */
export type EventAliases = (name: string) => string;

/** The aliases in the container's parameter, and then those that its platform is known to add. */
export function eventAliasesOf({ parameters }: Builder, usual: Readonly<Record<string, string>> = {}): EventAliases {
  const stated = parameters.get('event_dispatcher.event_aliases')?.value ?? null;
  const aliases = new Map(Object.entries(usual));
  for (const { key, value } of isKind(stated, 'array') ? stated.items : []) {
    if (typeof value === 'string') aliases.set(String(key), value);
  }
  return (name) => aliases.get(name) ?? name;
}

/** The name of an event as one listener writes it, and as it is dispatched. */
export function eventNames(aliases: EventAliases, written: string): { event: string; listensAs?: string } {
  const event = aliases(written);
  return { event, listensAs: event === written ? undefined : written };
}
