import type { Box } from './drawing.ts';
import type { LayoutInput, Placement } from './placement.ts';

const ROW = 116;
const MIN_GAP = 120;

/** Down the right side and up the left. An odd node out stands at the top, between the two. */
export function placeRing({ nodes, edges }: LayoutInput): Placement {
  const width = nodes.reduce((widest, node) => Math.max(widest, node.width), 0);
  const gap = edges.reduce((widest, { labelWidth }) => Math.max(widest, labelWidth + 48), MIN_GAP);
  const reach = (width + gap) / 2;
  const rows = Math.floor(nodes.length / 2);

  function placeOf(at: number): { x: number; y: number } {
    if (at === 0) return nodes.length % 2 === 1 ? { x: 0, y: -ROW } : { x: -reach, y: 0 };
    return at <= rows ? { x: reach, y: (at - 1) * ROW } : { x: -reach, y: (2 * rows - at) * ROW };
  }
  return { boxes: new Map(nodes.map(({ id, height }, at): [string, Box] => [id, { ...placeOf(at), width, height }])) };
}
