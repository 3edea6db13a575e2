import { boundsOf } from './bounds.ts';
import { printable } from './escape.ts';
import { LIGHT } from './marks.ts';
import type { Picture, PicturePart, PlacedPicture, Point } from './picture.ts';
import { type Placed, placeInRanks, placeWithDagre, type SizedNode } from './place-part.ts';
import { cardSize } from './svg-node.ts';
import { textWidth } from './text-width.ts';

const GAP = 28;
const FRAME = { padding: 14, header: 40 };
const MIN_ROW_WIDTH = 1300;
/** Dagre's time grows steeply with size, and it recurses along long paths. */
const DAGRE_EDGES = 250;

/** Lays a picture out with no browser: each part alone, and the parts in rows. */
export function placePicture({ title, caption, direction, parts }: Picture): PlacedPicture {
  const blocks = parts.map((part) => {
    const placed = placePart(part, direction);
    return { ...placed, bounds: boundsOf(placed) };
  });
  const area = blocks.reduce((sum, { bounds }) => sum + (bounds.width + GAP) * (bounds.height + GAP), 0);
  const rowWidth = Math.max(MIN_ROW_WIDTH, Math.sqrt(area) * 1.5);

  let [left, top, rowHeight] = [0, 0, 0];
  const moved = blocks
    .sort((a, b) => b.bounds.height - a.bounds.height)
    .map(({ nodes, edges, bounds }): Placed => {
      if (left > 0 && left + bounds.width > rowWidth) [left, top, rowHeight] = [0, top + rowHeight + GAP, 0];
      const [dx, dy] = [left - bounds.x, top - bounds.y];
      const move = <T extends Point>(point: T): T => ({ ...point, x: point.x + dx, y: point.y + dy });
      left += bounds.width + GAP;
      rowHeight = Math.max(rowHeight, bounds.height);
      return {
        nodes: nodes.map(move),
        edges: edges.map((edge) => ({ ...edge, points: edge.points.map(move), labelAt: move(edge.labelAt) })),
      };
    });
  return { title, caption, nodes: moved.flatMap(({ nodes }) => nodes), edges: moved.flatMap(({ edges }) => edges) };
}

function placePart({ title, nodes, edges }: PicturePart, direction: Picture['direction']): Placed {
  const sized = nodes.map((node): SizedNode => ({ ...node, ...cardSize(node, LIGHT) }));
  if (title !== undefined) {
    const width = sized.reduce((widest, node) => Math.max(widest, node.width), textWidth(printable(title), 13));
    for (const node of sized) node.width = width;
  }
  const place = edges.length <= DAGRE_EDGES && nodes.length <= DAGRE_EDGES ? placeWithDagre : placeInRanks;
  const placed = place(sized, edges, direction);
  if (title === undefined) return placed;

  const { x, y, width, height } = boundsOf(placed);
  const { padding, header } = FRAME;
  const box = { x: x - padding, y: y - header, width: width + 2 * padding, height: height + header + padding };
  return { ...placed, nodes: [{ id: title, shape: 'frame', label: title, ...box }, ...placed.nodes] };
}
