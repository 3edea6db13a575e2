import type { Box, SizedEdge, SizedNode } from './drawing.ts';
import type { LayoutInput, Placement } from './placement.ts';

const ROW_GAP = 10;
/** How far from a card's left side the line to its branches runs. */
const TRUNK = 16;
const MIN_INDENT = 36;
const MIN_CARD_WIDTH = 220;

interface Row {
  node: SizedNode;
  depth: number;
  /** The edge that joins it to the row that it is indented under. */
  edge?: SizedEdge;
  branches: Row[];
}

/** The rows from top to bottom. Each node stands under the one that is its shortest way to a root. */
function rowsOf({ nodes, edges }: LayoutInput, roots: readonly string[]): Row[] {
  const waiting = new Map(nodes.map((node) => [node.id, node]));
  const edgesAt = new Map(nodes.map(({ id }) => [id, [] as SizedEdge[]]));
  for (const edge of edges) for (const id of [edge.from, edge.to]) edgesAt.get(id)?.push(edge);
  function take(id: string, depth: number, edge?: SizedEdge): Row[] {
    const node = waiting.get(id);
    waiting.delete(id);
    return node ? [{ node, depth, edge, branches: [] }] : [];
  }

  const rows: Row[] = [];
  for (const root of [...roots, ...waiting.keys()]) {
    const pending = take(root, 0);
    const reached = [...pending];
    for (const row of reached) {
      const { id } = row.node;
      row.branches = (edgesAt.get(id) ?? []).flatMap((edge) =>
        take(edge.from === id ? edge.to : edge.from, row.depth + 1, edge),
      );
      reached.push(...row.branches);
    }
    for (let row = pending.pop(); row; row = pending.pop()) {
      rows.push(row);
      pending.push(...row.branches.toReversed());
    }
  }
  return rows;
}

/** Trees as an indented list, for a pane too narrow for their columns. */
export function placeOutline(input: LayoutInput, roots: readonly string[]): Placement {
  const rows = rowsOf(input, roots);
  const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
  const depth = Math.max(1, most(rows.map((row) => row.depth)));
  const labelled = MIN_INDENT + 8 + most(input.edges.map(({ labelWidth }) => labelWidth));
  const indent = Math.max(MIN_INDENT, Math.min(labelled, (input.width - MIN_CARD_WIDTH) / depth));
  const width = Math.max(
    MIN_CARD_WIDTH,
    Math.min(most(input.nodes.map((node) => node.width)), input.width - depth * indent),
  );

  const boxes = new Map<string, Box>();
  const routes: Placement['routes'] = new Map();
  let y = 0;
  for (const { node, depth, edge } of rows) {
    const x = depth * indent;
    const isTarget = edge?.to === node.id;
    const above = edge && boxes.get(isTarget ? edge.from : edge.to);
    // The first branch leaves room for an arrow into the card above.
    if (above && y === above.y + above.height + ROW_GAP) y += 6;
    boxes.set(node.id, { x, y, width, height: node.height });
    if (edge && above) {
      const corner = { x: above.x + TRUNK + (isTarget ? 0 : 6), y: y + node.height / 2 };
      const points = [{ x: corner.x, y: above.y + above.height }, corner, { x, y: corner.y }];
      routes.set(edge.id, {
        points: isTarget ? points : points.reverse(),
        labelAt: { x: (corner.x + x) / 2 - 2, y: corner.y },
      });
    }
    y += node.height + ROW_GAP;
  }
  return { boxes, routes };
}
