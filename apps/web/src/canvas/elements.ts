import { centreOf, type Drawing, lineWidth, type Point, type RoutedEdge } from '@di-explorer/core/views';
import type { ElementDefinition } from 'cytoscape';

type Element = ElementDefinition & { data: { id: string }; classes: string };

/** Nodes and edges share one space of ids in Cytoscape, so each gets a prefix. */
function nodeElementId(id: string): string {
  return `node:${id}`;
}

/** Cytoscape takes the inner points of an edge as shares of, and distances from, the line between its ends. */
function edgeElement(edge: RoutedEdge, from: Point, to: Point, emphasis: string): Element {
  const [start = from, end = to] = [edge.points[0], edge.points.at(-1)];
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy) || 1;
  const inner = edge.points.slice(1, -1).map(({ x, y }) => ({ x: x - start.x, y: y - start.y }));
  const bent = inner.length > 0 && (edge.curved ? 'curved' : 'cornered');
  return {
    group: 'edges',
    classes: [edge.kind, bent, edge.tone, edge.dashed && 'dashed', edge.weight && 'weighted', emphasis]
      .filter(Boolean)
      .join(' '),
    data: {
      id: `edge:${edge.id}`,
      source: nodeElementId(edge.from),
      target: nodeElementId(edge.to),
      width: lineWidth(edge),
      start: `${(start.x - from.x).toFixed(1)}px ${(start.y - from.y).toFixed(1)}px`,
      end: `${(end.x - to.x).toFixed(1)}px ${(end.y - to.y).toFixed(1)}px`,
      weights: inner.map(({ x, y }) => (x * dx + y * dy) / length ** 2),
      distances: inner.map(({ x, y }) => (y * dx - x * dy) / length),
    },
  };
}

/** `lit` is the node whose edges stand out. Other faint edges are left to the overlay, which draws them as one path. */
export function elementsOf({ nodes, edges }: Drawing, lit?: string): Element[] {
  const centres = new Map(nodes.map((node) => [node.id, centreOf(node)]));
  return [
    ...nodes.map(
      (node): Element => ({
        group: 'nodes',
        classes: node.shape,
        data: { id: nodeElementId(node.id), node: node.id, width: node.width, height: node.height },
        position: centreOf(node),
      }),
    ),
    ...edges.flatMap((edge) => {
      const [from, to] = [centres.get(edge.from), centres.get(edge.to)];
      const isLit = edge.from === lit || edge.to === lit;
      if (!from || !to || (edge.faint && !isLit)) return [];
      return [edgeElement(edge, from, to, isLit ? 'lit' : lit !== undefined && edge.weight ? 'dimmed' : '')];
    }),
  ];
}
