import type { Box, SizedEdge } from './drawing.ts';
import type { LayoutInput, Placement } from './placement.ts';

const ROW_GAP = 10;
const HEAD_GAP = 26;
/** How far each of the two trunks runs from the middle. */
const TRUNK = 9;
const MIN_CARD_WIDTH = 150;

/**
 * A node and its direct neighbours in two columns where three would not fit: the node on top, those that point at it
 * down the left, and those that it points at down the right. Gives `undefined` for any other graph.
 */
export function placeFork({ nodes, edges, width }: LayoutInput, root: string): Placement | undefined {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const head = byId.get(root);
  const sides = [edges.filter(({ to }) => to === root), edges.filter(({ from }) => from === root)];
  const endOf = ({ from, to }: SizedEdge): string => (from === root ? to : from);
  if (!head || new Set(sides.flat().map(endOf)).size !== nodes.length - 1) return undefined;

  const boxes = new Map<string, Box>([[root, { x: -head.width / 2, y: 0, width: head.width, height: head.height }]]);
  const routes: Placement['routes'] = new Map();
  const reaches = sides.map((side) => TRUNK + 22 + Math.max(0, ...side.map(({ labelWidth }) => labelWidth)));
  const columns = sides.filter((side) => side.length > 0).length;
  const room = Math.max(MIN_CARD_WIDTH, (width - (reaches[0] ?? 0) - (reaches[1] ?? 0)) / columns);

  sides.forEach((side, at) => {
    const [sign, reach] = [at === 0 ? -1 : 1, reaches[at] ?? 0];
    const cardWidth = Math.min(room, Math.max(0, ...side.map((edge) => byId.get(endOf(edge))?.width ?? 0)));
    let y = head.height + HEAD_GAP;
    for (const edge of side) {
      const { height = 0 } = byId.get(endOf(edge)) ?? {};
      boxes.set(endOf(edge), { x: sign < 0 ? -reach - cardWidth : reach, y, width: cardWidth, height });
      const middle = y + height / 2;
      const points = [
        { x: sign * TRUNK, y: head.height },
        { x: sign * TRUNK, y: middle },
        { x: sign * reach, y: middle },
      ];
      const labelAt = { x: (sign * (TRUNK + reach)) / 2 - 2, y: middle };
      routes.set(edge.id, { points: sign < 0 ? points.reverse() : points, labelAt });
      y += height + ROW_GAP;
    }
  });
  return { boxes, routes };
}
