import type { SceneEdge } from '../scene.ts';
import { lineWidth, type Point } from './drawing.ts';

const CORNER_RADIUS = 8;

/** SVG path data. */
export interface EdgePaths {
  line: string;
  head: string;
}

/** The line stops where its head starts, so that a hollow head stays hollow. */
export function edgePaths(edge: SceneEdge & { points: Point[]; curved: boolean }): EdgePaths {
  const { kind, points, curved } = edge;
  const [tip, beforeTip] = [points.at(-1), points.at(-2)];
  if (!tip || !beforeTip) return { line: '', head: '' };
  const base = towards(tip, beforeTip, kind === 'parent' ? 11 : 5 + lineWidth(edge) * 1.5);
  const [dx, dy] = [(tip.y - base.y) / 2, (base.x - tip.x) / 2];
  const corners = [tip, { x: base.x + dx, y: base.y + dy }, { x: base.x - dx, y: base.y - dy }];
  return { line: pathThrough([...points.slice(0, -1), base], curved), head: `M${corners.map(pair).join('L')}Z` };
}

/** Rounds each inner point: a corner a little, a curve's all the way to the next. */
export function pathThrough(points: Point[], curved: boolean): string {
  return points
    .map((point, place) => {
      const [previous, next] = [points[place - 1], points[place + 1]];
      if (!previous) return `M${pair(point)}`;
      if (!next) return `L${pair(point)}`;
      const reach = (other: Point, isEnd: boolean): Point => {
        const half = Math.hypot(other.x - point.x, other.y - point.y) / 2;
        return curved && isEnd ? other : towards(point, other, curved ? half : Math.min(half, CORNER_RADIUS));
      };
      return `L${pair(reach(previous, place === 1))}Q${pair(point)} ${pair(reach(next, place === points.length - 2))}`;
    })
    .join('');
}

function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function pair({ x, y }: Point): string {
  return `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
}
