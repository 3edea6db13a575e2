import { isDependency } from '../../edge-kinds.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import { Links } from '../../query/links.ts';
import type { SceneEdge, SceneNode } from '../scene.ts';

const ALWAYS_DRAWN = 18;

/** The ends of each edge as positions among the graph's nodes, since every click on the map counts them all again. */
const endsOf = perGraph((index: GraphIndex, kinds: readonly string[]) => {
  const links = new Links(index, kinds);
  const positions = new Map(index.graph.nodes.map(({ id }, at) => [id, at]));
  const edges = index.graph.edges.filter((edge) => links.follows(edge));
  const resolved = new Int32Array(
    index.graph.nodes.map(({ id, target }, at) =>
      target === undefined ? at : (positions.get(index.resolve(id)) ?? at),
    ),
  );
  const starts = new Int32Array(edges.map(({ from }) => positions.get(from) ?? -1));
  const ends = new Int32Array(
    edges.map((edge) => {
      const named = positions.get(edge.to) ?? -1;
      return isDependency(edge) ? (resolved[named] ?? -1) : named;
    }),
  );
  return { positions, starts, ends };
});

/** One edge for each pair of scene nodes, weighted by the references between their services, heaviest first. */
export function weightedEdges(index: GraphIndex, kinds: readonly string[], nodes: SceneNode[]): SceneEdge[] {
  const { positions, starts, ends } = endsOf(index, kinds);
  const drawnAs = new Int32Array(index.graph.nodes.length).fill(-1);
  nodes.forEach(({ service, members = [], expanded }, at) => {
    if (expanded) return;
    for (const id of service === undefined ? members : [service]) drawnAs[positions.get(id) ?? -1] = at;
  });

  const weights = new Map<number, number>();
  starts.forEach((start, at) => {
    const from = drawnAs[start] ?? -1;
    const to = drawnAs[ends[at] ?? -1] ?? -1;
    if (from < 0 || to < 0 || from === to) return;
    const pair = from * nodes.length + to;
    weights.set(pair, (weights.get(pair) ?? 0) + 1);
  });
  return [...weights]
    .sort((a, b) => b[1] - a[1])
    .map(([pair, weight]) => ({
      from: nodes[Math.floor(pair / nodes.length)]?.id ?? '',
      to: nodes[pair % nodes.length]?.id ?? '',
      kind: 'dependency',
      weight,
      label: weight > 1 ? String(weight) : undefined,
    }));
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
