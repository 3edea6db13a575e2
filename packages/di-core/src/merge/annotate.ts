import { type Callable, type Definition, FLAGS, type MethodCall, type Tag } from '../model/definition.ts';
import type { Fact } from '../model/origin.ts';
import { type Item, isCollection, isKind, isScalar, type Value } from '../model/value.ts';
import { compareValues } from './compare-values.ts';
import { entryUnder, ownTags } from './declarations.ts';
import type { Merge } from './merge.ts';

/** Gives each fact of a dumped service the origin that it has in a declaration, where the two agree. */
export function annotate(merge: Merge, name: string, dumped: Definition, stated: Definition): void {
  const { source, replaced, discovered, parent, decorates } = stated;
  Object.assign(dumped, { source, replaced, discovered });
  if (parent && (!merge.kernel?.isCurrent || parent.value === dumped.parent?.value)) dumped.parent = parent;
  if (stated.class && hasSameClass(stated, dumped)) dumped.class = stated.class;
  for (const flag of FLAGS)
    if (flag !== 'public' && stated[flag]?.value === flagOf(dumped, flag)) dumped[flag] = stated[flag];
  if (stated.deprecated && dumped.deprecated)
    dumped.deprecated = { ...dumped.deprecated, origin: stated.deprecated.origin };
  dumped.factory &&= annotatedCallable(merge, dumped.factory, stated.factory);
  dumped.configurator &&= annotatedCallable(merge, dumped.configurator, stated.configurator);
  dumped.arguments = annotatedItems(merge, dumped.arguments, stated.arguments);
  dumped.properties = annotatedItems(merge, dumped.properties, stated.properties);
  for (const [call, counterpart] of pairCalls(stated.calls, dumped.calls)) {
    if (counterpart)
      Object.assign(counterpart, {
        origin: call.origin,
        arguments: annotatedItems(merge, counterpart.arguments, call.arguments),
      });
  }
  for (const tag of ownTags(stated)) annotateTag(merge, name, dumped, tag);
  if (decorates && dumped.decorates?.id === decorates.id) {
    const { innerId, order, priority } = dumped.decorates;
    dumped.decorates = { ...decorates, innerId, order, priority: priority ?? decorates.priority };
    const entry = merge.dump.builder.aliases.get(decorates.id);
    if (entry?.origin.via === name) entry.origin = { ...entry.origin, source: decorates.origin.source };
  }
}

export function annotateVisibility({ dump }: Merge, name: string, stated: Fact<boolean> | undefined): void {
  const entry = entryUnder(dump.builder, name);
  if (entry && stated?.value === (entry.public?.value ?? false)) entry.public = stated;
}

export function flagOf(definition: Definition, flag: (typeof FLAGS)[number]): boolean {
  return definition[flag]?.value ?? flag === 'shared';
}

export function hasSameClass(a: Definition, b: Definition): boolean {
  return a.class?.value.replace(/^\\/, '') === b.class?.value.replace(/^\\/, '');
}

export function isSameCallable(merge: Merge, stated: Callable, dumped: Callable): boolean {
  if (stated.kind === 'service' && dumped.kind === 'service') {
    return stated.method === dumped.method && compareValues(merge, stated.service, dumped.service) !== 'different';
  }
  return stated.kind === 'static' && dumped.kind === 'static'
    ? stated.method === dumped.method
    : stated.kind === dumped.kind;
}

/** After a default that it skips, Symfony passes arguments by name. */
export function counterpartOf({ key, name }: Item, items: readonly Item[]): Item | undefined {
  const atPosition = typeof key === 'number' ? items[key] : undefined;
  return atPosition?.key === key ? atPosition : items.find((item) => item.key === key || item.key === name);
}

/** Each stated call with the dumped one of the same method and turn. */
export function pairCalls(
  stated: readonly MethodCall[],
  dumped: readonly MethodCall[],
): [MethodCall, MethodCall | undefined][] {
  const open = new Set(dumped);
  return stated.map((call) => {
    for (const other of open) if (other.method === call.method && open.delete(other)) return [call, other];
    return [call, undefined];
  });
}

/** The service itself, then the outermost decorators that may have taken its tags. */
export function tagHolders({ dump, endOf }: Merge, name: string, dumped: Definition): Definition[] {
  const outer = [name, dumped.decorates?.id ?? name].flatMap(
    (id) => dump.builder.definitions.get(endOf(id) ?? id) ?? [],
  );
  return [...new Set([dumped, ...outer])];
}

/** Passes may add attributes, and XML keeps neither types nor null. */
export function isSameTag(stated: Tag, dumped: Tag): boolean {
  const text = (value: unknown): string =>
    value === true ? '1' : typeof value === 'object' || value === false ? '' : String(value ?? '');
  const isKept = ([key, value]: [string, unknown]): boolean =>
    text(value).includes('%') || text(value) === text(dumped.attributes[key]);
  return stated.name === dumped.name && Object.entries(stated.attributes).every(isKept);
}

function annotateTag(merge: Merge, name: string, dumped: Definition, stated: Tag): void {
  for (const holder of tagHolders(merge, name, dumped)) {
    const tag = holder.tags.find((other) => other.origin.kind === 'dump' && isSameTag(stated, other));
    if (!tag) continue;
    tag.origin = holder === dumped ? stated.origin : { kind: 'decoration', via: name, source: stated.origin.source };
    if (holder !== dumped) dumped.movedTags = [...(dumped.movedTags ?? []), stated];
    return;
  }
}

function annotatedCallable(merge: Merge, dumped: Fact<Callable>, stated: Fact<Callable> | undefined): Fact<Callable> {
  if (!stated || !isSameCallable(merge, stated.value, dumped.value)) return dumped;
  const { value } = stated;
  const hasHops = value.kind === 'service' && merge.dump.builder.aliases.has(value.service.id);
  return hasHops ? stated : { value: dumped.value, origin: stated.origin };
}

function annotatedItems(merge: Merge, dumped: readonly Item[], stated: readonly Item[]): readonly Item[] {
  const annotated = new Map<Item, Item>();
  for (const item of stated) {
    const counterpart = counterpartOf(item, dumped);
    if (!counterpart) continue;
    const { key, name, origin } = item;
    const verdict = compareValues(merge, item.value, counterpart.value);
    if (verdict === 'same') {
      annotated.set(counterpart, { ...item, value: withWrittenIds(counterpart.value, item.value) });
    } else
      annotated.set(counterpart, {
        ...counterpart,
        key,
        name,
        // A reason that leads to another value is not the reason for this one.
        origin:
          origin?.kind === 'autowire' && verdict === 'open' && !isLiteral(counterpart.value)
            ? origin
            : counterpart.origin,
      });
  }
  return dumped.map((item) => annotated.get(item) ?? item);
}

function isLiteral(value: Value): boolean {
  return value !== null && isScalar(value);
}

/** A dump's references point past aliases. The ids as written tell who uses an alias. */
function withWrittenIds(dumped: Value, stated: Value): Value {
  if (isKind(dumped, 'reference') && isKind(stated, 'reference')) return { ...dumped, id: stated.id };
  if (!isCollection(dumped) || !isCollection(stated) || dumped.tagged) return dumped;
  const byKey = new Map(stated.items.map((item) => [item.key, item]));
  const items = dumped.items.map((item) => {
    const { value = null, written } = byKey.get(item.key) ?? {};
    return { ...item, written, value: withWrittenIds(item.value, value) };
  });
  return { ...dumped, items };
}
