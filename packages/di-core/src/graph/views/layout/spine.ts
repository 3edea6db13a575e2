import type { Box, Point, SizedNode } from './drawing.ts';
import type { LayoutInput, Placement } from './placement.ts';

const INDENT = 58;
const GAPS = { beside: 6, spine: 22 };
/** From the left: the line down the spine, and the line that the cards beside it share. */
const LINES = { spine: 18, beside: 40 };

/**
 * A grid in one column, for a pane too narrow for several. The nodes of the column `spine` keep their order. What
 * points at one stands indented above it, and what it points at below.
 */
export function placeSpine({ nodes, edges, width, maxWidth = width }: LayoutInput, spine: number): Placement {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const isSpine = (id: string): boolean => byId.get(id)?.cell?.column === spine;
  const beside = (ids: string[]): SizedNode[] => ids.filter((id) => !isSpine(id)).flatMap((id) => byId.get(id) ?? []);
  const ordered = nodes
    .filter(({ id }) => isSpine(id))
    .flatMap((node) => [
      ...beside(edges.filter(({ to }) => to === node.id).map(({ from }) => from)),
      node,
      ...beside(edges.filter(({ from }) => from === node.id).map(({ to }) => to)),
    ]);
  const right = Math.min(
    maxWidth,
    Math.max(width, ...nodes.map((node) => node.width + (isSpine(node.id) ? 0 : INDENT))),
  );

  const boxes = new Map<string, Box>();
  let [y, last] = [0, ''];
  for (const { id, height } of new Set([...ordered, ...nodes])) {
    const x = isSpine(id) ? 0 : INDENT;
    y += isSpine(id) || isSpine(last) ? GAPS.spine : GAPS.beside;
    boxes.set(id, { x, y, width: right - x, height });
    [y, last] = [y + height, id];
  }

  const routes: Placement['routes'] = new Map();
  for (const { id, from, to, labelWidth } of edges) {
    const [source, target] = [boxes.get(from), boxes.get(to)];
    if (!source || !target) continue;
    const x = isSpine(from) && isSpine(to) ? LINES.spine : LINES.beside;
    const turn = (box: Box): Point[] => [x, box.x].map((at) => ({ x: at, y: box.y + box.height / 2 }));
    const start = isSpine(from) ? [{ x, y: source.y + source.height }] : turn(source).reverse();
    const end = isSpine(to) ? [{ x, y: target.y }] : turn(target);
    const labelAt = { x: LINES.beside + 8 + labelWidth / 2, y: source.y + source.height + GAPS.spine / 2 };
    routes.set(id, { points: [...start, ...end], labelAt });
  }
  return { boxes, routes };
}
