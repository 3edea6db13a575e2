import type { Direction } from '../scene.ts';
import type { Box, Point, Route, Size, SizedEdge, SizedNode } from './drawing.ts';

export interface LayoutInput {
  nodes: SizedNode[];
  edges: SizedEdge[];
  /** The width to fill before a new row starts. */
  width: number;
  /** The most that a pane shows at a legible zoom. A picture has no such limit. */
  maxWidth?: number;
}

export interface Placement {
  boxes: Map<string, Box>;
  /** By edge id, where the layout has chosen an edge's way around other nodes. */
  routes?: Map<string, Pick<Route, 'points'> & Partial<Route>>;
}

export function isHorizontal(direction: Direction): boolean {
  return direction === 'right' || direction === 'left';
}

/** The room between two ranks of nodes, for the edges and their labels. */
export function rankGap(direction: Direction, labelWidth: number): number {
  if (labelWidth === 0) return isHorizontal(direction) ? 56 : 44;
  return isHorizontal(direction) ? labelWidth + 52 : 64;
}

/** Puts blocks in rows, in order, and returns the corner of each. */
export function shelve(blocks: readonly Size[], width: number, gap: number): Point[] {
  let [x, y, rowHeight] = [0, 0, 0];
  return blocks.map((block) => {
    if (x > 0 && x + block.width > width) [x, y, rowHeight] = [0, y + rowHeight + gap, 0];
    const corner = { x, y };
    x += block.width + gap;
    rowHeight = Math.max(rowHeight, block.height);
    return corner;
  });
}

/** Shelves groups of boxes, each of which moves as one. */
export function shelveGroups(
  groups: { boxes: Map<string, Box>; bounds: Box }[],
  width: number,
  gap: number,
): Placement {
  const corners = shelve(
    groups.map(({ bounds }) => bounds),
    width,
    gap,
  );
  const boxes = new Map<string, Box>();
  groups.forEach(({ boxes: own, bounds }, at) => {
    const { x, y } = corners[at] ?? bounds;
    for (const [id, box] of own) boxes.set(id, { ...box, x: box.x - bounds.x + x, y: box.y - bounds.y + y });
  });
  return { boxes };
}
