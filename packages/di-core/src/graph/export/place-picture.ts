import type { Drawing, Point } from '../views/layout/drawing.ts';
import { measure } from '../views/layout/measure.ts';
import { place } from '../views/layout/place.ts';
import { shelve } from '../views/layout/placement.ts';
import { routeEdges } from '../views/layout/route-edges.ts';
import { pictureBounds } from './bounds.ts';
import { printable } from './escape.ts';
import type { Picture, PicturePart, PlacedPicture } from './picture.ts';
import { PICTURE_RULER, textWidth } from './text-width.ts';

type Placed = Pick<PlacedPicture, 'nodes' | 'edges'>;

const GAP = 28;
const FRAME = { padding: 14, header: 40 };
const MIN_ROW_WIDTH = 1300;
/** The room that a card and its edges take, roughly. Rows are made wide enough for a picture of many to be no strip. */
const CARD_AREA = 40_000;

/** Lays a picture out with no browser, as the page would: each part alone, and the parts in rows. */
export function placePicture({ title, caption, direction, parts }: Picture): PlacedPicture {
  const cards = parts.reduce((sum, { nodes }) => sum + nodes.length, 0);
  const width = Math.max(MIN_ROW_WIDTH, Math.sqrt(cards * CARD_AREA));
  const blocks = parts.map((part) => placePart(part, direction, width));
  const bounds = blocks.map(pictureBounds);
  const moved = shelve(bounds, width, GAP).map((corner, at): Placed => {
    const [dx, dy] = [corner.x - (bounds[at]?.x ?? 0), corner.y - (bounds[at]?.y ?? 0)];
    const move = <T extends Point>(point: T): T => ({ ...point, x: point.x + dx, y: point.y + dy });
    const { nodes = [], edges = [] } = blocks[at] ?? {};
    return {
      nodes: nodes.map(move),
      edges: edges.map((edge) => ({ ...edge, points: edge.points.map(move), labelAt: move(edge.labelAt) })),
    };
  });
  return { title, caption, nodes: moved.flatMap(({ nodes }) => nodes), edges: moved.flatMap(({ edges }) => edges) };
}

/** The edges of a drawing as they are with nothing pointed at. */
export function restingEdges(edges: Drawing['edges']): PlacedPicture['edges'] {
  return edges.filter(({ onDemand }) => !onDemand).map((edge) => (edge.crowded ? { ...edge, label: undefined } : edge));
}

function placePart(part: PicturePart, direction: Picture['direction'], width: number): Placed {
  const { title, layout = { kind: 'layered', direction } } = part;
  // These cards have the second line that says it.
  const edges = part.edges.map((edge) => (edge.label === edge.spokenLabel ? { ...edge, label: undefined } : edge));
  const sized = measure({ ...part, edges }, PICTURE_RULER);
  const placement = place(layout, { ...sized, width });
  const nodes = sized.nodes.map((node) => ({ ...node, x: 0, y: 0, ...placement.boxes.get(node.id) }));
  const placed = { nodes, edges: restingEdges(routeEdges(sized.edges, placement, layout, nodes)) };
  if (title === undefined) return placed;

  const inner = pictureBounds(placed);
  const { padding, header } = FRAME;
  const box = {
    x: inner.x - padding,
    y: inner.y - header,
    width: Math.max(inner.width, textWidth(printable(title), 13)) + 2 * padding,
    height: inner.height + header + padding,
  };
  return { ...placed, nodes: [{ id: title, shape: 'frame', label: title, ...box }, ...nodes] };
}
