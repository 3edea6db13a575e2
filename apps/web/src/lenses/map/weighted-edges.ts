import { isDependency, type Links } from '@di-explorer/core/graph';
import type { SceneEdge, SceneNode } from '../../canvas/scene.ts';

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
    .map((edge) => ({ ...edge, kind: 'dependency', label: edge.weight > 1 ? String(edge.weight) : undefined }));
}

/**
 * All edges at once would be a hairball. The heaviest within each innermost open group are drawn, and the others show
 * when one of their ends is pointed at.
 */
export function thinned(edges: SceneEdge[], nodes: SceneNode[]): SceneEdge[] {
  const frames = new Map(nodes.map(({ id, frame }) => [id, frame]));
  const room = new Map(nodes.map(({ frame }) => [frame, ALWAYS_DRAWN]));
  for (const { shape, frame } of nodes) if (shape === 'frame') room.set(frame, 0);
  return edges.map((edge) => {
    const frame = frames.get(edge.from);
    const left = frame === frames.get(edge.to) ? (room.get(frame) ?? 0) : 0;
    if (left === 0) return { ...edge, faint: true, onDemand: true };
    room.set(frame, left - 1);
    return edge;
  });
}
