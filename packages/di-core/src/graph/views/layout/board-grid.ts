import { cellKey } from '../board/cells.ts';
import type { Cell } from '../scene.ts';
import type { Box, Point, SizedEdge } from './drawing.ts';
import type { LayoutInput, Placement } from './placement.ts';

const CARD = { width: 212, height: 42 };
/** The distance from one cell of the Board to the next. What the cards leave is for the edges. */
export const BOARD_PITCH = { x: 274, y: 60 };
const GUTTER = BOARD_PITCH.x - CARD.width;
/** Where lines run down a gutter, from its left. The first is the one that all faint edges share. */
const LANES = [8, 24, 31, 16, 38, 44];
/** Where edges of different kinds meet one side of a card, from its middle. Again the first is for faint ones. */
const PORTS = [13, 0, -11, 7];
const HOOK = 14;

/** An edge as seen from the end that it shares with more of its kind. Those run along one line as far as they can. */
interface Spoke {
  edge: SizedEdge;
  hub: Cell;
  tip: Cell;
  /** 1: it leaves the hub to the right. */
  side: 1 | -1;
  bundle: string;
}

function boxOf({ column, row }: Cell): Box {
  return { x: column * BOARD_PITCH.x, y: row * BOARD_PITCH.y, ...CARD };
}

function above(cell: Cell): Point {
  const { x, y, width } = boxOf(cell);
  return { x: x + width / 4, y: y - (BOARD_PITCH.y - CARD.height) / 2 };
}

function spokesOf(edges: readonly SizedEdge[], cells: ReadonlyMap<string, Cell>): Spoke[] {
  const sizes = new Map<string, number>();
  const choices = edges.flatMap((edge) => {
    const [from, to] = [cells.get(edge.from), cells.get(edge.to)];
    if (!from || !to) return [];
    const seenFrom = (hub: Cell, tip: Cell): Spoke => {
      const side = tip.column < hub.column ? -1 : 1;
      const bundle = [cellKey(hub), side, hub === from, edge.kind, edge.faint, edge.tone].join();
      sizes.set(bundle, (sizes.get(bundle) ?? 0) + 1);
      return { edge, hub, tip, side, bundle };
    };
    return [[seenFrom(from, to), seenFrom(to, from)] as const];
  });
  return choices.map(([out, into]) => ((sizes.get(into.bundle) ?? 0) > (sizes.get(out.bundle) ?? 0) ? into : out));
}

/** The x of each bundle's line. Bundles that pass the same rows of a gutter get lanes of their own while there are any. */
function lanesOf(spokes: readonly Spoke[]): Map<string, number> {
  const spans = new Map<string, { gutter: number; top: number; bottom: number; lane: number }>();
  for (const { edge, hub, tip, side, bundle } of spokes) {
    const { top = hub.row, bottom = hub.row } = spans.get(bundle) ?? {};
    const gutter = side > 0 ? hub.column : hub.column - 1;
    spans.set(bundle, {
      gutter,
      top: Math.min(top, tip.row),
      bottom: Math.max(bottom, tip.row),
      lane: edge.faint ? 0 : -1,
    });
  }
  const solid = [...spans.values()].filter(({ lane }) => lane < 0);
  for (const span of solid) {
    const beside = solid.filter(
      ({ gutter, top, bottom }) => gutter === span.gutter && top <= span.bottom && span.top <= bottom,
    );
    const users = LANES.map((_, lane) =>
      lane === 0 ? Number.POSITIVE_INFINITY : beside.filter((other) => other.lane === lane).length,
    );
    span.lane = users.indexOf(Math.min(...users));
  }
  return new Map(
    [...spans].map(([bundle, { gutter, lane }]) => [bundle, gutter * BOARD_PITCH.x + CARD.width + (LANES[lane] ?? 0)]),
  );
}

/** Each node in its cell of a fixed grid, and each edge along the gaps, so that none runs under a card. */
export function placeBoard({ nodes, edges }: LayoutInput): Placement {
  const cells = new Map(nodes.map(({ id, cell }, row) => [id, cell ?? { column: 0, row }]));
  const taken = new Set([...cells.values()].map(cellKey));
  const spokes = spokesOf(
    edges.filter(({ from, to }) => from !== to),
    cells,
  );
  const lanes = lanesOf(spokes);
  const straight = new Set(spokes.filter(({ hub, tip }) => hub.row === tip.row).map(({ bundle }) => bundle));
  const bent = new Set(
    spokes.filter(({ hub, tip }) => hub.row !== tip.row && hub.column !== tip.column).map(({ bundle }) => bundle),
  );
  const kindsAt = new Map<string, string[]>();

  function isClear(a: Cell, b: Cell, axis: keyof Cell): boolean {
    for (let at = Math.min(a[axis], b[axis]) + 1; at < Math.max(a[axis], b[axis]); at++) {
      if (taken.has(cellKey({ ...b, [axis]: at }))) return false;
    }
    return true;
  }

  function port(cell: Cell, side: number, { kind, faint, from }: SizedEdge): Point {
    const kinds = kindsAt.get(`${cellKey(cell)} ${side}`) ?? ['faint'];
    const own = faint ? 'faint' : `${kind} ${cells.get(from) === cell}`;
    if (!kinds.includes(own)) kindsAt.set(`${cellKey(cell)} ${side}`, [...kinds, own]);
    const { x, y, width, height } = boxOf(cell);
    return {
      x: side > 0 ? x + width : x,
      y: y + height / 2 + (PORTS[kinds.includes(own) ? kinds.indexOf(own) : kinds.length] ?? 0),
    };
  }

  function pointsOf({ edge, hub, tip, side, bundle }: Spoke): Point[] {
    const isInColumn = hub.column === tip.column;
    if (isInColumn && isClear(hub, tip, 'row') && (edge.kind === 'decorates' || !edge.faint)) {
      const [a, b] = [boxOf(hub), boxOf(tip)];
      const x = a.x + (edge.kind === 'decorates' ? 0.5 : edge.kind === 'dependency' ? 0.7 : 0.3) * a.width;
      return [
        { x, y: a.y < b.y ? a.y + a.height : a.y },
        { x, y: a.y < b.y ? b.y : b.y + b.height },
      ];
    }
    const [start, end] = [port(hub, side, edge), port(tip, isInColumn ? side : -side, edge)];
    const isOpen = isClear(hub, tip, 'column');
    if (hub.row === tip.row && isOpen) return [{ x: start.x, y: end.y }, end];
    // Level with the edges of the card opposite, it would seem to lead there.
    if (!straight.has(bundle) && taken.has(cellKey({ ...hub, column: hub.column + side }))) start.y -= 6;
    const lane = lanes.get(bundle) ?? start.x + (side * GUTTER) / 2;
    if (isOpen) return [start, { x: lane, y: start.y }, { x: lane, y: end.y }, end];
    const street = boxOf(tip).y - (BOARD_PITCH.y - CARD.height) / 2 + (edge.faint ? -4 : 2);
    const hook = end.x - side * HOOK;
    return [start, { x: lane, y: start.y }, { x: lane, y: street }, { x: hook, y: street }, { x: hook, y: end.y }, end];
  }

  const routes: Placement['routes'] = new Map();
  for (const spoke of spokes) {
    const points = pointsOf(spoke);
    const [corner = { x: 0, y: 0 }, end = corner] = points.slice(-2);
    const middle = { x: (corner.x + end.x) / 2, y: (corner.y + end.y) / 2 };
    const outgrowsGutter = corner.x !== end.x && spoke.edge.labelWidth > Math.abs(end.x - corner.x);
    const labelAt = outgrowsGutter ? { ...middle, y: above(spoke.tip).y } : middle;
    // On a line that others share or cross, a label could be taken for theirs.
    const crowded =
      points.length > 2 || (bent.has(spoke.bundle) && !spoke.edge.tone) || /^#\d/.test(spoke.edge.label ?? '');
    const isOutward = cells.get(spoke.edge.from) === spoke.hub;
    const [from, to] = isOutward ? [spoke.hub, spoke.tip] : [spoke.tip, spoke.hub];
    const { kind, tone, labelWidth } = spoke.edge;
    // A name that the gutter cannot hold shows while one end is pointed at, and stands above the other.
    const label =
      kind === 'dependency' && !tone && (labelWidth > GUTTER - HOOK || points.length > 2)
        ? { labelAt: above(from), labelNearEnd: above(to), crowded: true }
        : { labelAt, crowded };
    routes.set(spoke.edge.id, { points: isOutward ? points : points.reverse(), ...label });
  }
  return { boxes: new Map([...cells].map(([id, cell]) => [id, boxOf(cell)])), routes };
}
