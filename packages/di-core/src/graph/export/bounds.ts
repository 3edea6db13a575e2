import { type Box, boundsOf } from '../views/layout/drawing.ts';
import type { PlacedPicture } from './picture.ts';
import { edgeLabelWidth } from './svg-edge.ts';

/** The box around all nodes, lines and labels. */
export function pictureBounds({ nodes, edges }: Pick<PlacedPicture, 'nodes' | 'edges'>): Box {
  const boxes = edges.flatMap((edge): Box[] => {
    const { points, labelAt } = edge;
    const width = edgeLabelWidth(edge);
    const labelBox = width > 0 ? [{ x: labelAt.x - width / 2, y: labelAt.y - 8, width, height: 16 }] : [];
    return [...points.map((point) => ({ ...point, width: 0, height: 0 })), ...labelBox];
  });
  return boundsOf([...nodes, ...boxes]);
}
