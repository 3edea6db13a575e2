import type { Direction } from '../scene.ts';
import { type Box, boundsOf, type SizedNode } from './drawing.ts';
import { isHorizontal, type LayoutInput, type Placement, rankGap, shelveGroups } from './placement.ts';

const SIBLING_GAP = 10;
const TREE_GAP = 32;

/** 1: along the arrows. -1: against them. */
type Side = 1 | -1;

interface Branch {
  node: SizedNode;
  depth: number;
  /** The width of the label on the edge that leads here. */
  labelWidth: number;
  children: Branch[];
  /** The room that this branch and its descendants take across the arrows, and the middle of that room. */
  breadth: number;
  middle: number;
}

type Neighbours = Map<string, { node: SizedNode; labelWidth: number; side: Side }[]>;

function neighboursOf({ nodes, edges }: LayoutInput): Neighbours {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const neighbours: Neighbours = new Map(nodes.map(({ id }) => [id, []]));
  for (const { from, to, labelWidth } of edges) {
    const [source, target] = [byId.get(from), byId.get(to)];
    if (!source || !target) continue;
    neighbours.get(from)?.push({ node: target, labelWidth, side: 1 });
    neighbours.get(to)?.push({ node: source, labelWidth, side: -1 });
  }
  return neighbours;
}

/** The branches on one side of a root, nearest first. */
function grow(root: SizedNode, side: Side, neighbours: Neighbours, taken: Set<string>): Branch[] {
  const branches: Branch[] = [{ node: root, depth: 0, labelWidth: 0, children: [], breadth: 0, middle: 0 }];
  for (const parent of branches) {
    for (const { node, labelWidth, side: way } of neighbours.get(parent.node.id) ?? []) {
      if (way !== side || taken.has(node.id)) continue;
      taken.add(node.id);
      const child = { node, depth: parent.depth + 1, labelWidth, children: [], breadth: 0, middle: 0 };
      parent.children.push(child);
      branches.push(child);
    }
  }
  return branches;
}

function placeSide(branches: Branch[], side: Side, direction: Direction, boxes: Map<string, Box>): void {
  const horizontal = isHorizontal(direction);
  const [along, across] = horizontal ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const sign = direction === 'right' || direction === 'down' ? side : -side;
  const breadthOf = (children: Branch[]): number => children.reduce((sum, { breadth }) => sum + breadth, 0);

  const ranks: { length: number; labelWidth: number; middle: number }[] = [];
  for (const branch of branches.toReversed()) {
    const own = Math.max(branch.node[across], horizontal ? 0 : branch.labelWidth) + SIBLING_GAP;
    branch.breadth = Math.max(own, breadthOf(branch.children));
    const rank = ranks[branch.depth] ?? { length: 0, labelWidth: 0, middle: 0 };
    rank.length = Math.max(rank.length, branch.node[along]);
    rank.labelWidth = Math.max(rank.labelWidth, branch.labelWidth);
    ranks[branch.depth] = rank;
  }
  ranks.reduce((before, rank) => {
    rank.middle = before.middle + sign * ((before.length + rank.length) / 2 + rankGap(direction, rank.labelWidth));
    return rank;
  });

  for (const { node, depth, children, middle } of branches) {
    let start = middle - breadthOf(children) / 2;
    for (const child of children) {
      child.middle = start + child.breadth / 2;
      start += child.breadth;
    }
    const rank = ranks[depth] ?? { length: 0, middle: 0 };
    // Nodes of one column share a width, so that their edges line up.
    const width = horizontal ? rank.length : node.width;
    const [x, y] = horizontal ? [rank.middle, middle] : [middle, rank.middle];
    boxes.set(node.id, { x: x - width / 2, y: y - node.height / 2, width, height: node.height });
  }
}

export function placeTrees(input: LayoutInput, direction: Direction, roots: readonly string[] = []): Placement {
  const neighbours = neighboursOf(input);
  const named = new Set(roots);
  const isEnd = ({ id }: SizedNode): boolean => !neighbours.get(id)?.some(({ side }) => side === 1);
  const candidates = [...input.nodes.filter(({ id }) => named.has(id)), ...input.nodes.filter(isEnd), ...input.nodes];

  const taken = new Set<string>();
  const trees = candidates.flatMap((root) => {
    if (taken.has(root.id)) return [];
    taken.add(root.id);
    const boxes = new Map<string, Box>();
    for (const side of [1, -1] as const) placeSide(grow(root, side, neighbours, taken), side, direction, boxes);
    return [{ boxes, bounds: boundsOf(boxes.values()) }];
  });
  return shelveGroups(trees, input.width, TREE_GAP);
}
