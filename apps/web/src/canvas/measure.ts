import type { Scene, SceneNode } from '@di-explorer/core/views';
import type { SizedEdge, SizedNode } from './drawing.ts';

// These follow `stage/node-card.css`. Longer text is cut with an ellipsis, so nothing can overlap.
const CARD = { height: 42, minWidth: 110, maxWidth: 264, padding: 26, icon: 20, badge: 20 };
const HEIGHTS: Partial<Record<SceneNode['shape'], number>> = { more: 28, group: 84 };
const MAX_DETAIL_WIDTH = 170;
const MAX_EDGE_LABEL_WIDTH = 120;

let context: CanvasRenderingContext2D | null | undefined;
/** Read once, since asking for a computed style makes the browser bring all styles up to date. */
let fonts: string[] | undefined;

/** Gives each node and edge label the size that its text needs in the page's fonts. */
export function measure(scene: Scene): { nodes: SizedNode[]; edges: SizedEdge[] } {
  context ??= document.createElement('canvas').getContext('2d');
  fonts ??= ['--font', '--font-mono'].map((name) => getComputedStyle(document.documentElement).getPropertyValue(name));
  const [sans, mono] = fonts;

  function widths(font: string, texts: (string | undefined)[]): number[] {
    if (context) context.font = font;
    return texts.map((text) => (text ? Math.ceil(context?.measureText(text).width ?? text.length * 7) : 0));
  }
  const nodeWidths = (font: string, key: 'label' | 'detail' | 'badge'): number[] =>
    widths(
      font,
      scene.nodes.map((node) => node[key]),
    );
  const labels = nodeWidths(`500 13px ${sans}`, 'label');
  const details = nodeWidths(`11px ${sans}`, 'detail');
  const badges = nodeWidths(`500 11px ${sans}`, 'badge');
  const edgeLabels = widths(
    `11px ${mono}`,
    scene.edges.map(({ label }) => label),
  );

  function sized(node: SceneNode, at: number): SizedNode {
    const detail = node.shape === 'group' ? 0 : Math.min(details[at] ?? 0, MAX_DETAIL_WIDTH);
    const text = Math.max(labels[at] ?? 0, detail);
    const marks =
      (node.badge && node.share === undefined ? (badges[at] ?? 0) + CARD.badge : 0) +
      (node.deprecated ? CARD.icon : 0) +
      (node.problems ? 26 : 0);
    const width = Math.max(CARD.minWidth, Math.min(CARD.maxWidth, text + CARD.padding + CARD.icon)) + marks;
    return { ...node, width, height: HEIGHTS[node.shape] ?? CARD.height };
  }

  const ids = new Set(scene.nodes.map(({ id }) => id));
  const edges = scene.edges.flatMap((edge, at): [string, SizedEdge][] => {
    const id = JSON.stringify([edge.from, edge.to, edge.kind]);
    const labelWidth = edge.label
      ? Math.min(MAX_EDGE_LABEL_WIDTH * (edge.tone ? 2 : 1), (edgeLabels[at] ?? 0) + 10)
      : 0;
    return ids.has(edge.from) && ids.has(edge.to) ? [[id, { ...edge, id, labelWidth }]] : [];
  });
  return { nodes: scene.nodes.map(sized), edges: [...new Map(edges).values()] };
}
