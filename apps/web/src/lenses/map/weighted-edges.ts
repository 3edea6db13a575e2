import { isDependency, type Links } from '@di-explorer/core/graph';
import type { SceneEdge } from '../../canvas/scene.ts';

/** The heaviest edges are always drawn. The others would be a hairball, and show when an end is pointed at. */
const ALWAYS_DRAWN = 18;

/** One edge for each pair of scene nodes, weighted by the references between their services, heaviest first. */
export function weightedEdges(links: Links, drawnAs: ReadonlyMap<string, string>): SceneEdge[] {
  const { index } = links;
  const weights = new Map<string, Map<string, number>>();
  for (const edge of index.graph.edges) {
    const from = drawnAs.get(edge.from);
    if (from === undefined || !links.follows(edge)) continue;
    const to = drawnAs.get(isDependency(edge) ? index.resolve(edge.to) : edge.to);
    if (to === undefined || to === from) continue;
    const targets = weights.get(from) ?? new Map<string, number>();
    weights.set(from, targets.set(to, (targets.get(to) ?? 0) + 1));
  }
  return [...weights]
    .flatMap(([from, targets]) => [...targets].map(([to, weight]) => ({ from, to, weight })))
    .sort((a, b) => b.weight - a.weight)
    .map((edge, rank) => ({
      ...edge,
      kind: 'dependency',
      label: edge.weight > 1 ? String(edge.weight) : undefined,
      faint: rank >= ALWAYS_DRAWN,
      onDemand: rank >= ALWAYS_DRAWN,
    }));
}
