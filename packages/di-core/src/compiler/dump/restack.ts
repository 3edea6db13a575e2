import type { Builder } from '../../model/builder.ts';
import type { Alias, Definition } from '../../model/definition.ts';
import type { Fact } from '../../model/origin.ts';
import { isKind, type Value } from '../../model/value.ts';
import { mapValue, replaceItems, withValue } from '../../model/walk.ts';
import type { Compilation } from '../compilation.ts';
import { TagMover } from '../moving-tags.ts';
import { entryUnder } from './declarations.ts';
import type { Decorator } from './layer-order.ts';

/** An id's decorators, innermost first, as the dump has them and as the sources now want them. */
export interface Restacking {
  id: string;
  before: Decorator[];
  after: Decorator[];
}

interface Unwrapped extends Restacking {
  original: Alias | Definition | undefined;
  visibility: Fact<boolean> | undefined;
}

/** Links decorators anew, as applying them would. All are unlinked first, since one may move from id to id. */
export function restack(compilation: Compilation, restackings: readonly Restacking[]): void {
  const { builder } = compilation;
  for (const { id, before } of restackings) {
    if (before.length > 0) enterThrough(builder, id, [before.at(-1)?.name, builder.resolveAlias(id)]);
  }
  for (const unwrapped of restackings.map((restacking) => unwrap(builder, restacking))) wrap(compilation, unwrapped);
}

function unwrap(builder: Builder, restacking: Restacking): Unwrapped {
  const { id, before } = restacking;
  const visibility = entryUnder(builder, id)?.public;
  const innerIds = before.flatMap(({ decoration }) => decoration.innerId ?? []);
  const [originalId = id] = innerIds;
  const original = builder.definitions.get(originalId) ?? builder.aliases.get(originalId);
  for (const taken of [id, ...innerIds]) {
    builder.definitions.delete(taken);
    builder.aliases.delete(taken);
  }
  return { ...restacking, original, visibility };
}

function wrap(compilation: Compilation, unwrapped: Unwrapped): void {
  const { builder } = compilation;
  const { id, after, original, visibility } = unwrapped;
  // Each id in turn holds the next layer out: the original, then a link to each decorator.
  const [originalId = id, ...links] = [...after.flatMap(({ decoration }) => decoration.innerId ?? []), id];
  if (original) {
    original.declaredId = after.length > 0 ? id : undefined;
    original.public = after.length > 0 ? undefined : visibility;
    place(builder, originalId, original);
  } else builder.renamedExternals.set(originalId, id);
  for (const [order, { name, definition, decoration }] of after.entries()) {
    definition.decorates = { ...decoration, order };
    const link = links[order] ?? id;
    const origin = { kind: 'decoration', via: name, source: decoration.origin.source } as const;
    builder.aliases.set(link, { target: name, origin, public: link === id ? visibility : undefined });
  }
  if (original && 'tags' in original) handOverTags(unwrapped, original, originalId);
}

function place({ aliases, definitions }: Builder, id: string, entry: Alias | Definition): void {
  if ('target' in entry) aliases.set(id, entry);
  else definitions.set(id, entry);
}

/** What the dump points at the outermost layer came through the decorated id, and so follows the new order. */
function enterThrough({ aliases, definitions }: Builder, id: string, outermost: readonly unknown[]): void {
  const redirect = (value: Value): Value =>
    isKind(value, 'reference') && outermost.includes(value.id) ? { ...value, id } : value;
  for (const alias of aliases.values())
    if (alias.origin.kind === 'dump' && outermost.includes(alias.target)) alias.target = id;
  for (const definition of definitions.values()) {
    replaceItems(definition, (item) =>
      item.origin?.kind === 'dump' ? withValue(item, mapValue(item.value, redirect)) : item,
    );
    const { value, origin } = definition.factory ?? {};
    if (value?.kind === 'service' && origin?.kind === 'dump' && outermost.includes(value.service.id)) {
      definition.factory = { origin, value: { ...value, service: { ...value.service, id } } };
    }
  }
}

function handOverTags({ id, before, after }: Restacking, original: Definition, originalId: string): void {
  const from = before.at(-1) ?? { name: id, definition: original };
  const to = after.at(-1)?.definition ?? original;
  from.definition.tags = from.definition.tags.filter((tag) => tag.name !== 'container.decorator');
  const tags = new TagMover();
  if (from.definition !== to) tags.move(from.definition, from.name, to);
  tags.finish();
  if (to === original) original.movedTags = undefined;
  else
    to.tags.push({
      name: 'container.decorator',
      attributes: { id, inner: originalId },
      origin: { kind: 'decoration', via: id },
    });
}
