import { type Box, centreOf, type Point, type Route, type SizedEdge } from './drawing.ts';

/** How far a line runs straight out of a card before it bends, and how far it keeps from a card that it passes. */
const STUB = 22;
const CLEARANCE = 11;
const MAX_PORT_GAP = 30;

/** Where an edge meets each of its cards. Those on one side of a card spread along it, in the order of their other ends. */
function portsOf(edges: readonly SizedEdge[], boxes: ReadonlyMap<string, Box>): Map<string, Point> {
  const sides = new Map<string, { box: Box; y: number; ends: { port: string; towards: number }[] }>();
  for (const { id, from, to } of edges) {
    for (const [own, other] of [
      [from, to],
      [to, from],
    ] as const) {
      const [box, far] = [boxes.get(own), boxes.get(other)];
      if (!box || !far) continue;
      const y = far.y < box.y ? box.y : box.y + box.height;
      const side = sides.get(`${y} ${own}`) ?? { box, y, ends: [] };
      side.ends.push({ port: `${id} ${own}`, towards: centreOf(far).x });
      sides.set(`${y} ${own}`, side);
    }
  }
  const ports = new Map<string, Point>();
  for (const { box, y, ends } of sides.values()) {
    const gap = Math.min(MAX_PORT_GAP, (box.width - 24) / ends.length);
    for (const [at, { port }] of ends.sort((a, b) => a.towards - b.towards).entries()) {
      ports.set(port, { x: centreOf(box).x + (at - (ends.length - 1) / 2) * gap, y });
    }
  }
  return ports;
}

/** The nearest place to `x` at which a line passes a row. Lines that are pushed aside keep their order. */
function passage(row: readonly Box[], x: number): number {
  const hit = row.find((box) => box.x - CLEARANCE < x && x < box.x + box.width + CLEARANCE);
  if (!hit) return x;
  const offCentre = (x - centreOf(hit).x) / (hit.width / 2 + CLEARANCE);
  const side = offCentre < 0 ? -1 : 1;
  return centreOf(hit).x + side * (hit.width / 2 + CLEARANCE * (0.5 + Math.abs(offCentre)));
}

/** Curves from one layer of cards to another, through the gaps of the layers between. */
export function layerRouter(
  edges: readonly SizedEdge[],
  boxes: ReadonlyMap<string, Box>,
  cards: readonly Box[],
): (edge: SizedEdge, from: Box, to: Box) => Route {
  const ports = new Map(
    [true, false].flatMap((faint) => [
      ...portsOf(
        edges.filter((edge) => Boolean(edge.faint) === faint),
        boxes,
      ),
    ]),
  );
  const rows = new Map<number, Box[]>();
  for (const card of cards.toSorted((a, b) => a.y - b.y)) rows.set(card.y, [...(rows.get(card.y) ?? []), card]);

  return (edge, from, to) => {
    const start = ports.get(`${edge.id} ${edge.from}`) ?? centreOf(from);
    const end = ports.get(`${edge.id} ${edge.to}`) ?? centreOf(to);
    const [top, bottom] = from.y <= to.y ? [start, end] : [end, start];
    const stub = edge.faint ? Math.max(STUB, (bottom.y - top.y) / 3) : STUB;
    const points = [top, { x: top.x, y: top.y + stub }];
    // A faint line may run behind cards: the detours of so many would be all that the eye sees.
    for (const [y, row] of edge.faint ? [] : rows) {
      if (y <= top.y || y >= Math.max(from.y, to.y)) continue;
      const height = row[0]?.height ?? 0;
      const x = passage(row, top.x + ((bottom.x - top.x) * (y + height / 2 - top.y)) / (bottom.y - top.y));
      points.push(...[y - STUB, y, y + height, y + height + STUB].map((at) => ({ x, y: at })));
    }
    // Within one row, an edge hangs below it.
    points.push({ x: bottom.x, y: bottom.y + (from.y === to.y ? stub : -stub) }, bottom);
    if (from.y > to.y) points.reverse();
    const between = (a = start, b = end): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    return {
      points,
      curved: true,
      labelAt: between(points[1], points[2]),
      labelNearEnd: between(points.at(-2), points.at(-3)),
    };
  };
}
