import type { Builder } from '../model/builder.ts';
import type { Alias, Definition, Tag } from '../model/definition.ts';
import type { Fact } from '../model/origin.ts';

/** A compiled container by the ids that were declared. Decoration renames things differently in a part and the whole. */
export interface Declarations {
  builder: Builder;
  services: Map<string, Definition>;
  aliases: Map<string, Alias>;
}

export function declarationsOf(builder: Builder): Declarations {
  const byName = <T extends { declaredId?: string }>(entries: Iterable<[string, T]>): Map<string, T> =>
    new Map([...entries].map(([id, entry]) => [entry.declaredId ?? id, entry]));
  const aliases = [...builder.aliases].filter(([, alias]) => alias.origin.kind !== 'decoration');
  return { builder, services: byName(builder.definitions), aliases: byName(aliases) };
}

/** What stands under an id now, and so has its visibility: for a decorated id, the alias that decoration made. */
export function entryUnder({ aliases, definitions }: Builder, id: string): { public?: Fact<boolean> } | undefined {
  return aliases.get(id) ?? definitions.get(id);
}

/** A service's tags as they were before decoration moved any. */
export function ownTags({ tags, movedTags = [] }: Definition): Tag[] {
  return [...tags.filter((tag) => tag.origin.kind !== 'decoration'), ...movedTags];
}

/** The compiler invents such ids, so the same one need not mean the same service in a dump. */
export function isInvented(id: string): boolean {
  return id.startsWith('.');
}
