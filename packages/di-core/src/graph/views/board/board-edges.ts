import { isDependency } from '../../edge-kinds.ts';
import { callersOf } from '../../explain/chain-callers.ts';
import { ancestorsOf } from '../../explain/family.ts';
import { namedOwner } from '../../explain/names.ts';
import type { GraphIndex } from '../../graph-index.ts';
import type { Edge } from '../../types.ts';
import { linkEdge } from '../dependencies/link-edge.ts';
import type { SceneEdge } from '../scene.ts';

/** The layers inside this one, outermost first. */
function layersInside(index: GraphIndex, id: string): string[] {
  const inside = index
    .chainsThrough(id)
    .map(({ layers }) => layers.slice(layers.findIndex(({ service }) => service === id) + 1));
  return inside.sort((a, b) => b.length - a.length)[0]?.map(({ service }) => service) ?? [];
}

/** How many layers a caller of this service never passes through. */
function layersSkipped(index: GraphIndex, from: string, to: string): number {
  const skips = index.chainsThrough(to).map((chain) => {
    const place = chain.layers.findIndex(({ service }) => service === to);
    return place > 0 && callersOf(index, chain, place).some(({ id }) => id === namedOwner(index, from)) ? place : 0;
  });
  return Math.max(0, ...skips);
}

/** Every relation among some ids. One that runs through ids outside them leads to the next one inside. */
export function edgesAmong(
  index: GraphIndex,
  ids: ReadonlySet<string>,
  follows: (kind: Edge['kind']) => boolean = () => true,
): SceneEdge[] {
  function along(from: string, kind: 'alias' | 'parent' | 'decorates', way: string[]): SceneEdge[] {
    const between = way.findIndex((id) => ids.has(id));
    const to = way[between];
    return to === undefined || !follows(kind)
      ? []
      : [{ from, to, kind, label: between > 0 ? `${between} between` : undefined }];
  }

  function dependencies(from: string, inner: string | undefined): SceneEdge[] {
    const byEnd = new Map<string, Edge[]>();
    for (const edge of index.edgesFrom(from)) {
      const to =
        isDependency(edge) && follows(edge.kind) ? index.aliasPath(edge.to).find((id) => ids.has(id)) : undefined;
      // The arrow of decoration already says that a decorator is given its inner service.
      if (to !== undefined && to !== inner) byEnd.set(to, [...(byEnd.get(to) ?? []), edge]);
    }
    return [...byEnd].map(([to, edges]): SceneEdge => {
      const skipped = layersSkipped(index, from, index.resolve(to));
      const edge = linkEdge({ from, to, edges });
      return skipped > 0 ? { ...edge, tone: 'danger', label: `skips ${skipped}` } : edge;
    });
  }

  return [...ids].flatMap((id) => {
    const decorates = along(id, 'decorates', layersInside(index, id));
    const hops = index.aliasPath(id).slice(1);
    return [
      ...decorates,
      ...along(id, 'alias', hops.length > 0 ? [...hops, ...layersInside(index, index.resolve(id))] : []),
      ...along(id, 'parent', ancestorsOf(index, id)),
      ...dependencies(id, decorates[0]?.to),
    ];
  });
}
