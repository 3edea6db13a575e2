import { type EdgePaths, edgePaths, lineWidth, pathThrough, type RoutedEdge } from '@di-explorer/core/views';

/** All the edges that look alike, as one path of lines and one of arrowheads. */
export interface EdgeLayer extends EdgePaths {
  key: string;
  kind: RoutedEdge['kind'];
  dashed?: boolean;
  tone?: RoutedEdge['tone'];
  dimmed: boolean;
  width: number;
}

/** Pointing at a card sorts the same edges into other layers. */
const traced = new WeakMap<RoutedEdge, EdgePaths>();

/** `lit` is the node whose edges stand out. The layers come from the bottom up. */
export function edgeLayers(edges: readonly RoutedEdge[], lit: string | undefined): EdgeLayer[] {
  const layers = new Map<string, EdgeLayer>();
  for (const edge of edges) {
    const isLit = edge.from === lit || edge.to === lit;
    if (edge.faint && !isLit) continue;
    const { kind, dashed } = edge;
    const look = {
      kind,
      dashed,
      tone: edge.tone ?? (isLit || kind === 'decorates' ? 'accent' : undefined),
      dimmed: lit !== undefined && !isLit && edge.weight !== undefined,
      width: Math.round(lineWidth(edge) * 4) / 4,
    };
    const key = Object.values(look).join();
    const layer = layers.get(key) ?? { ...look, key, line: '', head: '' };
    const paths = traced.get(edge) ?? edgePaths(edge);
    traced.set(edge, paths);
    layer.line += paths.line;
    layer.head += paths.head;
    layers.set(key, layer);
  }
  return [...layers.values()].sort((a, b) => Number(a.tone !== undefined) - Number(b.tone !== undefined));
}

/** As one path, hundreds of faint lines cost little and do not darken where they run together. */
export function faintLines(edges: readonly RoutedEdge[]): string {
  return edges
    .map(({ faint, onDemand, points, curved }) => (faint && !onDemand ? pathThrough(points, curved) : ''))
    .join('');
}
