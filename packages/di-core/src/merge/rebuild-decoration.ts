import { type AliasEnds, aliasEndsOf } from '../compiler/alias-ends.ts';
import type { Builder } from '../model/builder.ts';
import type { Decoration } from '../model/definition.ts';
import { isKind } from '../model/value.ts';
import { replaceValues } from '../model/walk.ts';
import { type DeclaredDecorations, findLayers, type Group, type Layer } from './find-layers.ts';

type Decorated = Pick<Decoration, 'id' | 'alternativeIds'>;

/** Puts back what decoration erased before the dump was written. Priorities stay unknown: only a file can tell them. */
export function rebuildDecoration(builder: Builder, declared: DeclaredDecorations = () => []): void {
  const endOf = aliasEndsOf(builder);
  const positions = new Map([...builder.definitions.keys()].map((id, position) => [id, position]));
  /** The aliases that decoration made, each with the decorator that it points to. */
  const links = new Map<string, string>();
  for (const group of findLayers(builder, declared)) {
    const decorated = decoratedIds(group, declared, endOf);
    for (const [at, layer] of group.layers.entries()) {
      const here = decorated[at];
      if (!here) continue;
      const { definition, name, innerId } = layer;
      // A renamed service has lost its place among the declarations.
      const order = positions.get(name);
      definition.decorates = { ...here, priority: null, innerId, order, origin: { kind: 'dump' } };
      nameInner(builder, layer);
      const isOutermost = decorated[at - 1]?.id !== here.id;
      links.set(isOutermost ? here.id : (group.layers[at - 1]?.innerId ?? here.id), name);
      const inner = builder.aliases.get(innerId);
      if (inner && decorated[at + 1]?.id !== here.id) inner.declaredId = here.id;
    }
  }
  for (const [id, name] of links) {
    const alias = builder.aliases.get(id);
    if (alias && id !== name)
      Object.assign(alias, { target: name, origin: { kind: 'decoration', via: name }, declaredId: undefined });
  }
}

/** What each layer decorates. Where the dump does not say, a file may; otherwise it is one of the candidates. */
function decoratedIds(group: Group, declared: DeclaredDecorations, endOf: AliasEnds): (Decorated | undefined)[] {
  const { id, layers, candidates } = group;
  if (id !== undefined) return layers.map(() => ({ id }));
  const names = new Set(layers.flatMap((layer) => [layer.name, layer.id]));
  const entered = new Set<string | undefined>();
  const stated = layers.map(({ name }) => {
    entered.add(endOf(name));
    return declared(name).find((decoration) => !names.has(decoration.id) && entered.has(endOf(decoration.id)))?.id;
  });
  const outermost = stated.find((other) => other !== undefined && candidates.includes(other));
  let current = outermost === undefined ? likeliest(group) : { id: outermost };
  return stated.map((own) => {
    if (own !== undefined) current = { id: own };
    return current;
  });
}

/** Layers tend to be named after what they decorate, and autowiring aliases are seldom decorated. */
function likeliest({ candidates, layers }: Group): Decorated | undefined {
  const ranked = candidates.map((id) => {
    const namesakes = layers.filter(({ name }) => name.startsWith(id)).length;
    return { id, rank: id.startsWith('.') || id.includes(' $') ? -2 : id.includes('\\') ? namesakes - 1 : namesakes };
  });
  const [id, ...others] = ranked.sort((a, b) => b.rank - a.rank).map((entry) => entry.id);
  return id === undefined ? undefined : { id, alternativeIds: others.length > 0 ? others : undefined };
}

/** The dump points a decorator past its inner alias, straight at the next layer. */
function nameInner(builder: Builder, { definition, innerId }: Layer): void {
  const alias = builder.aliases.get(innerId);
  if (!alias) return;
  replaceValues(definition, (value) =>
    isKind(value, 'reference') && value.id === alias.target ? { ...value, id: innerId } : value,
  );
}
