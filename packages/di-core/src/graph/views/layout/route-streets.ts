import { type Box, centreOf, type Point, type Route } from './drawing.ts';
import { STREET } from './packed.ts';

/** Edges keep to their own side, as traffic does, so that the two directions never share a line. */
const LANE = 4;
const DOOR = 18;

/** `share` is how far along the label stands. */
function straight(start: Point, end: Point, share = 0.44): Route {
  const labelAt = { x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share };
  return { points: [start, end], curved: false, labelAt };
}

/** How far apart two boxes are on one axis; negative where they overlap on it. */
function apart(a: Box, b: Box, axis: 'x' | 'y', length: 'width' | 'height'): number {
  return Math.max(a[axis] - b[axis] - b[length], b[axis] - a[axis] - a[length]);
}

function neighbourly(from: Box, to: Box): Route | undefined {
  const [a, b] = [centreOf(from), centreOf(to)];
  const [across, down] = [apart(from, to, 'x', 'width'), apart(from, to, 'y', 'height')];
  const [right, below] = [Math.sign(b.x - a.x), Math.sign(b.y - a.y)];
  if (across > STREET.group || down > STREET.group) return undefined;
  const [y0, y1] = [a.y + (below * from.height) / 2, b.y - (below * to.height) / 2];
  if (below === 0) {
    const y = a.y + right * 10;
    return straight({ x: a.x + (right * from.width) / 2, y }, { x: b.x - (right * to.width) / 2, y });
  }
  if (right === 0) return straight({ x: a.x + below * 3 * DOOR, y: y0 }, { x: a.x + below * 3 * DOOR, y: y1 });
  if (across < 0) return undefined;
  const start = { x: a.x + right * (from.width / 2 - 30), y: y0 };
  return straight(start, { x: b.x - right * (to.width / 2 - 6), y: y1 }, 0.3);
}

/** Routes edges along the gaps between rows of cards, so that none runs under a card. */
export function streetRouter(cards: readonly Box[]): (from: Box, to: Box) => Route {
  const half = ({ height }: Box): number => (height > 60 ? STREET.group : STREET.service) / 2;
  const avenues = [...new Set(cards.flatMap((card) => [card.x - half(card), card.x + card.width + half(card)]))].map(
    (x) => ({ x, blocks: cards.filter((card) => card.x - LANE < x && x < card.x + card.width + LANE) }),
  );

  return (from, to) => {
    const near = neighbourly(from, to);
    if (near) return near;
    const [a, b] = [centreOf(from), centreOf(to)];
    // Within one row, an edge leaves and arrives by the same street.
    const leaves = Math.sign(b.y - a.y) || (a.x < b.x ? 1 : -1);
    const arrives = a.y === b.y ? leaves : -leaves;
    const start = { x: a.x - DOOR, y: a.y + (leaves * from.height) / 2 };
    const end = { x: b.x + DOOR, y: b.y + (arrives * to.height) / 2 };
    const [out, back] = [start.y + leaves * (half(from) - LANE), end.y + arrives * (half(to) + LANE)];
    const labels = { labelAt: { x: start.x, y: out }, labelNearEnd: { x: end.x, y: back } };
    if (Math.abs(out - back) <= STREET.group / 2) {
      return { points: [start, { x: start.x, y: back }, labels.labelNearEnd, end], curved: false, ...labels };
    }

    const [top, bottom] = [Math.min(out, back), Math.max(out, back)];
    const detour = (x: number): number => Math.abs(x - start.x) + 1.01 * Math.abs(x - end.x);
    let best: number | undefined;
    for (const { x, blocks } of avenues) {
      if (best !== undefined && detour(x) >= detour(best)) continue;
      if (!blocks.some(({ y, height }) => y < bottom && y + height > top)) best = x;
    }
    const x = (best ?? end.x) + leaves * LANE;
    const points = [start, labels.labelAt, { x, y: out }, { x, y: back }, labels.labelNearEnd, end];
    return { points, curved: false, ...labels };
  };
}
