import { centreOf, type PlacedNode, type Point } from '@di-explorer/core/views';

export const ARROWS = new Map<string, Point>([
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowDown', { x: 0, y: 1 }],
  ['ArrowUp', { x: 0, y: -1 }],
]);

/** A frame is reached by its heading. */
function handleOf(node: PlacedNode): Point {
  return node.shape === 'frame' ? { x: node.x + 100, y: node.y } : centreOf(node);
}

/** The node that an arrow key leads to. One straight ahead wins over a nearer one off to the side. */
export function nearestNode(nodes: readonly PlacedNode[], from: PlacedNode, key: string): PlacedNode | undefined {
  const way = ARROWS.get(key);
  if (!way) return undefined;
  const start = handleOf(from);
  let best: { node: PlacedNode; cost: number } | undefined;
  for (const node of nodes) {
    const { x, y } = handleOf(node);
    const ahead = (x - start.x) * way.x + (y - start.y) * way.y;
    const cost = ahead + 3 * Math.abs((x - start.x) * way.y + (y - start.y) * way.x);
    if (ahead > 1 && (!best || cost < best.cost)) best = { node, cost };
  }
  return best?.node;
}

export function closestNode(nodes: readonly PlacedNode[], to: Point): PlacedNode | undefined {
  const distance = ({ x, y }: Point): number => Math.hypot(x - to.x, y - to.y);
  return nodes.toSorted((a, b) => distance(a) - distance(b))[0];
}
