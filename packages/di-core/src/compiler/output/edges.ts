import type { Edge } from '../../graph/types.ts';
import type { Builder } from '../../model/builder.ts';
import type { Definition } from '../../model/definition.ts';
import { dependenciesOf } from '../../model/dependencies.ts';
import type { AliasEnds } from '../alias-ends.ts';

/** Gives the edges from a service to its parent and to the layer inside it. */
export function structuralEdges(builder: Builder, endOf: AliasEnds): (id: string, definition: Definition) => Edge[] {
  // A parent was merged in before decoration could rename it.
  const renamed = new Map<string, string>();
  for (const [id, { declaredId }] of [...builder.where((it) => it.declaredId !== undefined), ...builder.aliases]) {
    if (declaredId !== undefined) renamed.set(declaredId, id);
  }
  for (const [id, declaredId] of builder.renamedExternals) renamed.set(declaredId, id);

  return (from, definition) => {
    const edges: Edge[] = [];
    const parent = definition.parent?.value;
    if (parent !== undefined) edges.push({ from, to: renamed.get(parent) ?? parent, kind: 'parent' });
    const inner = innerOf(builder, definition, endOf);
    if (inner !== undefined) edges.push({ from, to: inner, kind: 'decorates' });
    return edges;
  };
}

/** The layer directly inside a decorator. One that took the place of a missing service has none. */
export function innerOf(builder: Builder, { decorates }: Definition, endOf: AliasEnds): string | undefined {
  const innerId = decorates?.innerId;
  if (innerId === undefined || !(builder.has(innerId) || builder.renamedExternals.has(innerId))) return undefined;
  return endOf(innerId);
}

export function dependencyEdges(from: string, definition: Definition): Edge[] {
  const edges = dependenciesOf(definition).map(({ id: to, kind, via, tag, lazy, onInvalid = 'exception' }): Edge => {
    const optional = onInvalid !== 'exception' && onInvalid !== 'runtime-exception';
    return { from, to, kind, via, tag, lazy: lazy || undefined, optional: optional || undefined };
  });
  // One argument can name a service twice, but most services name none twice at all.
  if (edges.length < 20 && edges.every(({ to }, at) => edges.findIndex((edge) => edge.to === to) === at)) return edges;
  return [...new Map(edges.map((edge) => [`${edge.kind} ${edge.via} ${edge.to}`, edge])).values()];
}
