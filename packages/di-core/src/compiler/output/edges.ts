import type { Edge } from '../../graph/types.ts';
import type { Builder } from '../../model/builder.ts';
import type { Definition } from '../../model/definition.ts';
import { dependenciesOf } from '../../model/dependencies.ts';
import type { AliasEnds } from '../alias-ends.ts';

export function edgesOf(builder: Builder, endOf: AliasEnds): Edge[] {
  // A parent was merged in before decoration could rename it.
  const renamed = new Map<string, string>();
  for (const declared of [builder.definitions, builder.aliases]) {
    for (const [id, { declaredId }] of declared) if (declaredId !== undefined) renamed.set(declaredId, id);
  }
  for (const [id, declaredId] of builder.renamedExternals) renamed.set(declaredId, id);

  const edges: Edge[] = [];
  for (const [id, definition] of builder.definitions) {
    const parent = definition.parent?.value;
    if (parent !== undefined) edges.push({ from: id, to: renamed.get(parent) ?? parent, kind: 'parent' });
    const inner = innerOf(builder, definition, endOf);
    if (inner !== undefined) edges.push({ from: id, to: inner, kind: 'decorates' });
    for (const edge of dependencyEdges(id, definition)) edges.push(edge);
  }
  for (const [id, { target }] of builder.aliases) edges.push({ from: id, to: target, kind: 'alias' });
  return edges;
}

/** The layer directly inside a decorator. One that took the place of a missing service has none. */
export function innerOf(builder: Builder, { decorates }: Definition, endOf: AliasEnds): string | undefined {
  const innerId = decorates?.innerId;
  if (innerId === undefined || !(builder.has(innerId) || builder.renamedExternals.has(innerId))) return undefined;
  return endOf(innerId);
}

function dependencyEdges(from: string, definition: Definition): Iterable<Edge> {
  const edges = dependenciesOf(definition).map(({ id: to, kind, via, tag, lazy, onInvalid = 'exception' }): Edge => {
    const optional = onInvalid !== 'exception' && onInvalid !== 'runtime-exception';
    return { from, to, kind, via, tag, lazy: lazy || undefined, optional: optional || undefined };
  });
  // One argument can name a service twice, but most services name none twice at all.
  if (edges.length < 20 && edges.every(({ to }, at) => edges.findIndex((edge) => edge.to === to) === at)) return edges;
  return new Map(edges.map((edge) => [`${edge.kind} ${edge.via} ${edge.to}`, edge])).values();
}
