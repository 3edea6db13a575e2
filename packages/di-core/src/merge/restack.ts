import type { Builder } from '../model/builder.ts';
import type { Alias, Definition } from '../model/definition.ts';
import type { Fact } from '../model/origin.ts';
import { isKind, type Value } from '../model/value.ts';
import { mapValue, replaceItems, withValue } from '../model/walk.ts';
import { entryUnder } from './declarations.ts';
import type { Chains, Decorator } from './layer-order.ts';
import { handOverTags, takeBackTags } from './restack-tags.ts';

/** A decorated id without its decorators. */
interface Unwrapped {
  id: string;
  original: Alias | Definition | undefined;
  visibility: Fact<boolean> | undefined;
}

/** Links the decorators of the `wanted` ids anew. All are unlinked first, since one may move from id to id. */
export function restack(builder: Builder, dumped: Chains, wanted: Chains): void {
  const unwrapped = [...wanted.keys()].map((id): Unwrapped => {
    const originalId = dumped.get(id)?.[0]?.decoration.innerId ?? id;
    const original = builder.definitions.get(originalId) ?? builder.aliases.get(originalId);
    return { id, original, visibility: entryUnder(builder, id)?.public };
  });
  const services = unwrapped.flatMap(({ id, original }) => (original && 'tags' in original ? { id, original } : []));
  takeBackTags(services, dumped);
  enterThroughIds(builder, dumped, wanted);

  for (const id of wanted.keys()) {
    for (const taken of [id, ...innerIdsOf(dumped.get(id) ?? []), ...innerIdsOf(wanted.get(id) ?? [])]) {
      builder.definitions.delete(taken);
      builder.aliases.delete(taken);
    }
  }
  for (const chain of unwrapped) wrap(builder, chain, wanted.get(chain.id) ?? []);
  handOverTags(services, wanted);
}

function innerIdsOf(decorators: readonly Decorator[]): string[] {
  return decorators.flatMap(({ decoration }) => decoration.innerId ?? []);
}

function wrap(builder: Builder, { id, original, visibility }: Unwrapped, decorators: readonly Decorator[]): void {
  // Each id in turn holds the next layer out: the original, then a link to each decorator.
  const [originalId = id, ...links] = [...innerIdsOf(decorators), id];
  if (original) {
    original.declaredId = originalId === id ? undefined : id;
    original.public = originalId === id ? visibility : undefined;
    if ('target' in original) builder.aliases.set(originalId, original);
    else builder.definitions.set(originalId, original);
  } else builder.renamedExternals.set(originalId, id);
  for (const [order, { name, definition, decoration }] of decorators.entries()) {
    definition.decorates = { ...decoration, order };
    const link = links[order] ?? id;
    const origin = { kind: 'decoration', via: name, source: decoration.origin.source } as const;
    builder.aliases.set(link, { target: name, origin, public: link === id ? visibility : undefined });
  }
}

/** What the dump points at an outermost layer came through the decorated id, and so follows the new order. */
function enterThroughIds(builder: Builder, dumped: Chains, wanted: Chains): void {
  const entries = new Map<string | undefined, string>();
  for (const id of wanted.keys()) {
    // Of two ids that end at one layer, the one that is not itself a decorator is further out.
    const end = builder.resolveAlias(id);
    const isOuter = !entries.has(end) || dumped.get(id)?.at(-1)?.name === entries.get(end);
    if (dumped.has(id) && isOuter) entries.set(end, id);
  }
  const redirect = (value: Value): Value =>
    isKind(value, 'reference') && entries.has(value.id) ? { ...value, id: entries.get(value.id) ?? value.id } : value;
  for (const alias of builder.aliases.values()) {
    if (alias.origin.kind === 'dump') alias.target = entries.get(alias.target) ?? alias.target;
  }
  for (const definition of builder.definitions.values()) {
    replaceItems(definition, (item) =>
      item.origin?.kind === 'dump' ? withValue(item, mapValue(item.value, redirect)) : item,
    );
    const { value, origin } = definition.factory ?? {};
    const service = value?.kind === 'service' && redirect(value.service);
    if (value?.kind === 'service' && origin?.kind === 'dump' && isKind(service, 'reference')) {
      definition.factory = { origin, value: { ...value, service } };
    }
  }
}
