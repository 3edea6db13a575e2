import type { SceneLayout } from '../scene.ts';
import {
  type Box,
  centreOf,
  overlap,
  type PlacedNode,
  type Point,
  type Route,
  type RoutedEdge,
  type SizedEdge,
} from './drawing.ts';
import { isHorizontal, type Placement } from './placement.ts';
import { layerRouter } from './route-layers.ts';
import { streetRouter } from './route-streets.ts';

const TRUNK = 22;
const LABEL_HEIGHT = 16;
/** Two counts that stand closer than this read as one number. */
const LABEL_GAP = 14;

function between(a: Point, b: Point): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

/** Where the line from a box's centre to a point leaves the box. */
function borderPoint(box: Box, towards: Point): Point {
  const centre = centreOf(box);
  const [dx, dy] = [towards.x - centre.x, towards.y - centre.y];
  const scale = 1 / Math.max(Math.abs(dx) / (box.width / 2), Math.abs(dy) / (box.height / 2), 1e-6);
  return { x: centre.x + dx * scale, y: centre.y + dy * scale };
}

/** Bends to the left of its way, so that edges in both directions between two nodes stay apart. */
function arc(from: Box, to: Box): Route {
  const [a, b] = [centreOf(from), centreOf(to)];
  const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const bend = Math.min(0.14, 60 / length);
  const middle = between(a, b);
  const pull = { x: middle.x + (b.y - a.y) * bend, y: middle.y - (b.x - a.x) * bend };
  const [start, end] = [borderPoint(from, pull), borderPoint(to, pull)];
  const chord = between(start, end);
  const control = { x: chord.x + (end.y - start.y) * bend, y: chord.y - (end.x - start.x) * bend };
  return { points: [start, control, end], curved: true, labelAt: between(chord, control) };
}

function loop({ x, y, width }: Box): Route {
  const middle = x + width / 2;
  const points = [
    { x: middle - 24, y },
    { x: middle - 24, y: y - 44 },
    { x: middle + 24, y: y - 44 },
    { x: middle + 24, y },
  ];
  return { points, curved: true, labelAt: { x: middle, y: y - 44 } };
}

/** Leaves by a trunk that siblings share, and carries its label on the stretch that is its own. */
function elbow(from: Box, to: Box, horizontal: boolean, trunkAtTarget: boolean): Route | undefined {
  const [along, length] = horizontal ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const [start, end] = [centreOf(from), centreOf(to)];
  const sign = Math.sign(end[along] - start[along]);
  start[along] += (sign * from[length]) / 2;
  end[along] -= (sign * to[length]) / 2;
  if ((end[along] - start[along]) * sign < TRUNK + 10) return undefined;

  const trunk = trunkAtTarget ? end[along] - sign * (TRUNK + 4) : start[along] + sign * (TRUNK - 4);
  const [first, second] = [
    { ...start, [along]: trunk },
    { ...end, [along]: trunk },
  ];
  const labelAt = trunkAtTarget ? between(start, first) : between(second, { ...end, [along]: end[along] - sign * 8 });
  const straight = Math.hypot(first.x - second.x, first.y - second.y) < 1;
  return { points: straight ? [start, end] : [start, first, second, end], curved: false, labelAt };
}

function touches(box: Box, point: Point | undefined): boolean {
  return point !== undefined && overlap(box, { ...point, width: 0, height: 0 }, 1);
}

export function routeEdges(
  edges: SizedEdge[],
  { boxes, routes }: Placement,
  layout: SceneLayout,
  nodes: readonly PlacedNode[],
): RoutedEdge[] {
  const [leaving, arriving] = [new Map<string, number>(), new Map<string, number>()];
  for (const { from, to } of edges.filter(({ faint }) => !faint)) {
    leaving.set(from, (leaving.get(from) ?? 0) + 1);
    arriving.set(to, (arriving.get(to) ?? 0) + 1);
  }

  const obstacles = nodes.filter(({ shape }) => shape !== 'frame' && shape !== 'heading');
  const inLayers = new Set(nodes.filter(({ layer }) => layer !== undefined).map(({ id }) => id));
  const isLayered = ({ from, to }: SizedEdge): boolean => inLayers.has(from) || inLayers.has(to);
  const acrossLayers = inLayers.size > 0 ? layerRouter(edges.filter(isLayered), boxes, obstacles) : undefined;
  const alongStreets = layout.kind === 'packed' ? streetRouter(obstacles) : undefined;

  function route(edge: SizedEdge, from: Box, to: Box): Route {
    if (edge.from === edge.to) return loop(from);
    if (acrossLayers && isLayered(edge)) return acrossLayers(edge, from, to);
    if (alongStreets) return alongStreets(from, to);
    const given = routes?.get(edge.id);
    if (given && touches(from, given.points[0]) && touches(to, given.points.at(-1))) {
      return { curved: false, ...given, labelAt: given.labelAt ?? centreOf(from) };
    }
    if (edge.faint || (layout.kind !== 'tree' && layout.kind !== 'grid')) return arc(from, to);
    if (layout.kind === 'grid' && from.x === to.x && from.y < to.y) {
      const [start, end] = [borderPoint(from, centreOf(to)), borderPoint(to, centreOf(from))];
      return { points: [start, end], curved: false, labelAt: between(start, end) };
    }
    const fansIn = (arriving.get(edge.to) ?? 0) > (leaving.get(edge.from) ?? 0);
    return elbow(from, to, isHorizontal(layout.direction), fansIn) ?? arc(from, to);
  }

  const labels: Box[] = [];
  return edges.flatMap((edge) => {
    const [from, to] = [boxes.get(edge.from), boxes.get(edge.to)];
    if (!from || !to) return [];
    const routed = route(edge, from, to);
    const { x, y } = routed.labelAt;
    const label = { x: x - edge.labelWidth / 2, y: y - LABEL_HEIGHT / 2, width: edge.labelWidth, height: LABEL_HEIGHT };
    const crowded =
      !edge.label ||
      edge.faint ||
      routed.crowded ||
      obstacles.some((box) => overlap(label, box)) ||
      labels.some((box) => overlap(label, box, LABEL_GAP));
    if (!crowded) labels.push(label);
    return [{ ...edge, ...routed, crowded }];
  });
}
