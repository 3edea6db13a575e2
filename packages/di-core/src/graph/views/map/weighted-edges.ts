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
  const firmness = edges.map(({ kind, lazy }) =>
    !lazy && (kind === 'argument' || kind === 'factory') ? 1 : LOOSE_LINK,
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

/** For each pair of groups, how often a service of the first is built with one of the second. */
export function constructionWeights(index: GraphIndex, kinds: readonly string[], groups: string[][]): number[][] {
  const { positions, starts, bases, firmness } = endsOf(index, kinds);
  const groupOf = new Int32Array(index.graph.nodes.length).fill(-1);
  for (const [at, ids] of groups.entries()) for (const id of ids) groupOf[positions.get(id) ?? -1] = at;
  const weights = groups.map(() => groups.map(() => 0));
  starts.forEach((start, at) => {
    const [row, to] = [weights[groupOf[start] ?? -1], groupOf[bases[at] ?? -1] ?? -1];
    if (row && to >= 0) row[to] = (row[to] ?? 0) + (firmness[at] ?? 0);
  });
  return weights;
}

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
