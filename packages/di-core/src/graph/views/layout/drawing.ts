import type { Scene, SceneEdge, SceneNode } from '../scene.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are the top left corner. */
export type Box = Point & Size;

export type SizedNode = SceneNode & Size;
export type SizedEdge = SceneEdge & { id: string; labelWidth: number };
export type PlacedNode = SceneNode & Box;

export interface RoutedEdge extends SizedEdge {
  /** From the border of one node to that of the other. */
  points: Point[];
  /** The inner points are the control points of a quadratic curve, not corners. */
  curved: boolean;
  labelAt: Point;
  /** Where the label goes while the source is pointed at, since the edges from one source start together. */
  labelNearEnd?: Point;
  /** The label would cover something, so it shows only while one of the edge's ends is pointed at. */
  crowded: boolean;
}

export type Route = Pick<RoutedEdge, 'points' | 'curved' | 'labelAt' | 'labelNearEnd'> & { crowded?: boolean };

/** A scene with everything in its place. */
export interface Drawing {
  scene: Scene;
  nodes: PlacedNode[];
  edges: RoutedEdge[];
  bounds: Box;
}

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function overlap(a: Box, b: Box, gap = 0): boolean {
  return (
    a.x < b.x + b.width + gap && b.x < a.x + a.width + gap && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap
  );
}

export function boundsOf(boxes: Iterable<Box>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  if (left > right) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function lineWidth({ kind, weight = 1 }: SceneEdge): number {
  return kind === 'decorates' ? 2.5 : Math.min(4, 1.1 + Math.sqrt(weight) / 7);
}
