import type { Box, PlacedPicture } from './picture.ts';
import { edgeLabelWidth } from './svg-edge.ts';

/** The box around all nodes, lines and labels. */
export function boundsOf({ nodes, edges }: Pick<PlacedPicture, 'nodes' | 'edges'>): Box {
  const boxes = edges.flatMap(({ points, label, labelAt }): Box[] => {
    const width = label === undefined ? 0 : edgeLabelWidth(label);
    const labelBox = width > 0 ? [{ x: labelAt.x - width / 2, y: labelAt.y - 8, width, height: 16 }] : [];
    return [...points.map((point) => ({ ...point, width: 0, height: 0 })), ...labelBox];
  });
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of [...nodes, ...boxes]) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}
