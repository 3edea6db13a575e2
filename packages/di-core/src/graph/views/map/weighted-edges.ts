import { isDependency } from '../../edge-kinds.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import { Links } from '../../query/links.ts';
import type { SceneEdge, SceneNode } from '../scene.ts';

/** A collector is given its plugins but is not built on them, so such links count this little towards layers. */
const LOOSE_LINK = 0.02;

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
  const firmness = new Float64Array(
    edges.map(({ kind, lazy }) => (!lazy && (kind === 'argument' || kind === 'factory') ? 1 : LOOSE_LINK)),
  );
  // The user of a decorated id is built on the original, not on the decorators that wrap it.
  const originals = new Map(
    index.graph.chains.map(({ layers }) => [
      positions.get(layers[0]?.service ?? ''),
      positions.get(layers.at(-1)?.service ?? ''),
    ]),
  );
  const bases = ends.map((end) => originals.get(end) ?? end);
  return { positions, starts, ends, bases, firmness };
});

/** For each node of the graph, the place of the group that holds it, or -1. */
function placesIn(
  groups: readonly (readonly string[])[],
  positions: ReadonlyMap<string, number>,
  size: number,
): Int32Array {
  const places = new Int32Array(size).fill(-1);
  groups.forEach((ids, place) => {
    for (const id of ids) places[positions.get(id) ?? -1] = place;
  });
  return places;
}

/** For each pair of groups, how often a service of the first is built with one of the second. */
export function constructionWeights(index: GraphIndex, kinds: readonly string[], groups: string[][]): number[][] {
  const { positions, starts, bases, firmness } = endsOf(index, kinds);
  const groupOf = placesIn(groups, positions, index.graph.nodes.length);
  const count = groups.length;
  const sums = new Float64Array(count * count);
  for (let at = 0; at < starts.length; at++) {
    const from = groupOf[starts[at] as number] ?? -1;
    const to = from < 0 ? -1 : (groupOf[bases[at] as number] ?? -1);
    if (to >= 0) sums[from * count + to] = (sums[from * count + to] as number) + (firmness[at] as number);
  }
  return groups.map((_, from) => Array.from(sums.subarray(from * count, (from + 1) * count)));
}

/** One edge for each pair of scene nodes, weighted by the references between their services, heaviest first. */
export function weightedEdges(index: GraphIndex, kinds: readonly string[], nodes: SceneNode[]): SceneEdge[] {
  const { positions, starts, ends } = endsOf(index, kinds);
  const held = nodes.map(({ service, members = [], expanded }) =>
    expanded ? [] : service === undefined ? members : [service],
  );
  const drawnAs = placesIn(held, positions, index.graph.nodes.length);
  const weights = new Map<number, number>();
  for (let at = 0; at < starts.length; at++) {
    const from = drawnAs[starts[at] as number] ?? -1;
    const to = drawnAs[ends[at] as number] ?? -1;
    if (from < 0 || to < 0 || from === to) continue;
    const pair = from * nodes.length + to;
    weights.set(pair, (weights.get(pair) ?? 0) + 1);
  }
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
