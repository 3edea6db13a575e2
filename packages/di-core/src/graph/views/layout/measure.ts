import type { Scene, SceneNode } from '../scene.ts';
import type { SizedEdge, SizedNode } from './drawing.ts';

// These follow the page's `node-card.css`. Longer text is cut with an ellipsis, so nothing can overlap.
const CARD = { height: 42, minWidth: 110, padding: 26, icon: 20, badge: 20, problems: 26 };
const HEIGHTS: Partial<Record<SceneNode['shape'], number>> = { more: 28, group: 66 };

export type TextStyle = 'label' | 'detail' | 'badge' | 'edge';

/** Knows how wide text is where a scene is drawn: in the page's fonts, or in any that a picture may meet. */
export interface Ruler {
  widths(style: TextStyle, texts: readonly string[]): number[];
  /** The widths past which text is cut. */
  limits: Record<Exclude<TextStyle, 'badge'>, number>;
}

/** Gives each node and edge label the size that its text needs. */
export function measure(
  scene: Pick<Scene, 'nodes' | 'edges'>,
  ruler: Ruler,
): { nodes: SizedNode[]; edges: SizedEdge[] } {
  const { limits } = ruler;
  const [labels, details, badges] = (['label', 'detail', 'badge'] as const).map((style) =>
    ruler.widths(
      style,
      scene.nodes.map((node) => node[style] ?? ''),
    ),
  );
  const edgeLabels = ruler.widths(
    'edge',
    scene.edges.map(({ label }) => label ?? ''),
  );

  function sized(node: SceneNode, at: number): SizedNode {
    const detail = Math.min(details?.[at] ?? 0, limits.detail * (node.shape === 'group' ? 0.7 : 1));
    const text = Math.max(Math.min(labels?.[at] ?? 0, limits.label), detail);
    const marks =
      (node.badge ? (badges?.[at] ?? 0) + CARD.badge : 0) +
      (node.deprecated ? CARD.icon : 0) +
      (node.conditional ? CARD.icon : 0) +
      (node.problems ? CARD.problems : 0);
    const width = Math.max(CARD.minWidth, text + CARD.padding + CARD.icon) + marks;
    return { ...node, width, height: HEIGHTS[node.shape] ?? CARD.height };
  }

  const ids = new Set(scene.nodes.map(({ id }) => id));
  const edges = scene.edges.flatMap((edge, at): [string, SizedEdge][] => {
    const id = JSON.stringify([edge.from, edge.to, edge.kind]);
    const labelWidth = edge.label ? Math.min(limits.edge * (edge.tone ? 2 : 1), (edgeLabels[at] ?? 0) + 10) : 0;
    return ids.has(edge.from) && ids.has(edge.to) ? [[id, { ...edge, id, labelWidth }]] : [];
  });
  return { nodes: scene.nodes.map(sized), edges: [...new Map(edges).values()] };
}
