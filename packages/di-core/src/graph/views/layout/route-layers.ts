import { type Box, centreOf, type Point, type Route, type SizedEdge } from './drawing.ts';

/** How far a line runs straight out of a card before it bends, and how far it keeps from a card that it passes. */
const STUB = 22;
const CLEARANCE = 11;
const MAX_PORT_GAP = 30;

interface Port extends Point {
  /** The x of the card at the other end. */
  towards: number;
}

/** Where an edge meets each of its cards. Those on one side of a card spread along it, in the order of their other ends. */
function portsOf(edges: readonly SizedEdge[], boxes: ReadonlyMap<string, Box>): Map<SizedEdge, [Port, Port]> {
  // Faint edges spread on their own, so a card has four sets of ports.
  const spreads = new Map<Box, Port[][]>();
  function portOf(box: Box, far: Box, isFaint: boolean): Port {
    const isOnTop = far.y < box.y;
    const port = { x: 0, y: isOnTop ? box.y : box.y + box.height, towards: far.x + far.width / 2 };
    const sets = spreads.get(box) ?? [[], [], [], []];
    sets[Number(isOnTop) + 2 * Number(isFaint)]?.push(port);
    spreads.set(box, sets);
    return port;
  }
  const ports = new Map<SizedEdge, [Port, Port]>();
  for (const edge of edges) {
    const from = boxes.get(edge.from);
    const to = boxes.get(edge.to);
    if (from && to) ports.set(edge, [portOf(from, to, edge.faint === true), portOf(to, from, edge.faint === true)]);
  }
  for (const [box, sets] of spreads) {
    for (const set of sets) {
      const gap = Math.min(MAX_PORT_GAP, (box.width - 24) / set.length);
      set
        .sort((a, b) => a.towards - b.towards)
        .forEach((port, at) => {
          port.x = box.x + box.width / 2 + (at - (set.length - 1) / 2) * gap;
        });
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
  const ports = portsOf(edges, boxes);
  const rows = new Map<number, Box[]>();
  for (const card of cards.toSorted((a, b) => a.y - b.y)) rows.set(card.y, [...(rows.get(card.y) ?? []), card]);

  return (edge, from, to) => {
    const [start = centreOf(from), end = centreOf(to)] = ports.get(edge)?.map(({ x, y }) => ({ x, y })) ?? [];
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
    // The middle of a faint line may lie behind a card, so its label keeps to the gap beside an end.
    const beside = (port = start, next = end): Point => ({ x: port.x, y: port.y + Math.sign(next.y - port.y) * STUB });
    return {
      points,
      curved: true,
      labelAt: edge.faint ? beside(points[0], points[1]) : between(points[1], points[2]),
      labelNearEnd: edge.faint ? beside(points.at(-1), points.at(-2)) : between(points.at(-2), points.at(-3)),
    };
  };
}
