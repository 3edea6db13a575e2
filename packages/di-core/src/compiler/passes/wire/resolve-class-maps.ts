import type { Definition } from '../../../model/definition.ts';
import { type Item, isKind, type TagQuery } from '../../../model/value.ts';
import { mayHoldCollection, replaceValues } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';
import { taggedMembers } from '../../tagged/members.ts';
import { classNameOf } from '../../wiring/service-class.ts';

/** Fills each class map with the names of the classes that carry its resource tag. */
export function resolveClassMaps(compilation: Compilation): void {
  for (const [, definition] of compilation.builder.where(mayHoldCollection)) {
    replaceValues(definition, (value) =>
      isKind(value, 'array') && value.tagged ? { kind: 'array', items: classesFor(compilation, value.tagged) } : value,
    );
  }
}

/** Unlike in a locator, the first class with a key keeps it. */
function classesFor(compilation: Compilation, { exclude = [], ...query }: TagQuery): Item[] {
  const { builder } = compilation;
  const defaultKey = (definition: Definition): string => classNameOf(compilation, definition) ?? '';
  const among = [...builder.resources].filter(([, definition]) => !exclude.includes(defaultKey(definition)));
  if (!builder.copies.take(among.length, query.tag, among[0]?.[1].source)) return [];
  const { members, problems } = taggedMembers(compilation, query, { keyed: true, among, defaultKey });
  for (const problem of problems) builder.report(problem);
  const items = new Map<Item['key'], Item>();
  for (const { key, definition } of members)
    if (!items.has(key)) items.set(key, { key, value: defaultKey(definition) });
  return [...items.values()];
}
