import type { Direction } from '../scene.ts';
import { type Box, overlap } from './drawing.ts';
import { isHorizontal, type LayoutInput, type Placement } from './placement.ts';

const GAP = 8;
const STEP = 12;

/**
 * Leaves every known node where it was, and fits each new one in beside a neighbour.
 * Gives `undefined` where so much is new that the fresh layout is the better picture.
 */
export function keepPlaces(
  { nodes, edges }: LayoutInput,
  known: Placement,
  fresh: Placement,
  direction: Direction,
): Placement | undefined {
  const boxes = new Map<string, Box>();
  const isFree = (box: Box): boolean => ![...boxes.values()].some((other) => overlap(box, other, GAP));
  const added = nodes.filter(({ id }) => {
    const box = known.boxes.get(id);
    return !(box && isFree(box) && boxes.set(id, box));
  });
  if (added.length > boxes.size) return undefined;

  const across = isHorizontal(direction) ? 'y' : 'x';
  for (const { id } of added) {
    const neighbours = edges.flatMap(({ from, to }) => (from === id ? [to] : to === id ? [from] : []));
    const guide = [...neighbours, ...boxes.keys()].find((other) => boxes.has(other)) ?? id;
    const [box, guideNow, guideFresh] = [fresh.boxes.get(id), boxes.get(guide), fresh.boxes.get(guide)];
    if (!box || !guideNow || !guideFresh) return undefined;
    const moved = { ...box, x: box.x + guideNow.x - guideFresh.x, y: box.y + guideNow.y - guideFresh.y };
    // Tries ever further to either side: +1, -1, +2, -2 steps and so on.
    for (let tries = 1; !isFree(moved); tries++) moved[across] += (tries % 2 ? tries : -tries) * STEP;
    boxes.set(id, moved);
  }
  return { boxes, routes: known.routes };
}
