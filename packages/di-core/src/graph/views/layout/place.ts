import type { Direction, SceneLayout } from '../scene.ts';
import { placeBoard } from './board-grid.ts';
import { boundsOf, type SizedNode } from './drawing.ts';
import { placeFork } from './fork.ts';
import { placeGrid } from './grid.ts';
import { placeLayered } from './layered.ts';
import { placeOutline } from './outline.ts';
import { placePacked } from './packed.ts';
import type { LayoutInput, Placement } from './placement.ts';
import { placeRing } from './ring.ts';
import { placeSpine } from './spine.ts';
import { placeTrees } from './tree.ts';

/** Ever narrower cards and labels to try, before a layout gives way to one that runs down the page. */
const SQUEEZES = [
  { card: Number.POSITIVE_INFINITY, label: Number.POSITIVE_INFINITY },
  { card: 230, label: 100 },
  { card: 190, label: 70 },
];
/** Dagre's time grows steeply with size, and it recurses along long paths. */
const DAGRE_LIMIT = 250;

export function place(layout: SceneLayout, whole: LayoutInput): Placement {
  if (layout.kind === 'board') return placeBoard(whole);
  const input = { ...whole, edges: whole.edges.filter(({ faint, from, to }) => !faint && from !== to) };
  switch (layout.kind) {
    case 'tree':
      return placeTreesWithin(input, layout.direction, layout.roots ?? []);
    case 'grid': {
      const { direction, spine } = layout;
      if (spine === undefined) return squeezed(input, (narrower) => placeGrid(narrower, direction));
      const grid = placeGrid(input, direction);
      return fits(grid, input) ? grid : placeSpine(input, spine);
    }
    case 'ring':
      return squeezed(input, placeRing);
    case 'packed':
      return placePacked(input);
    case 'ranks':
      return placePacked({ ...input, nodes: input.nodes.toSorted(byLayer), width: input.maxWidth ?? input.width });
    case 'layered': {
      const isSmall = Math.max(input.nodes.length, input.edges.length) <= DAGRE_LIMIT;
      return (isSmall ? placeLayered : placeTrees)(input, layout.direction);
    }
  }
}

/** A node with no layer, such as "more", comes last. */
function byLayer(a: SizedNode, b: SizedNode): number {
  return (a.layer ?? Number.MAX_SAFE_INTEGER) - (b.layer ?? Number.MAX_SAFE_INTEGER);
}

function fits({ boxes }: Placement, { maxWidth = Number.POSITIVE_INFINITY }: LayoutInput): boolean {
  return boundsOf(boxes.values()).width <= maxWidth;
}

/** The roomiest placement that fits, or else the narrowest. */
function squeezed(input: LayoutInput, placeAll: (input: LayoutInput) => Placement): Placement {
  let placement: Placement = { boxes: new Map() };
  for (const { card, label } of SQUEEZES) {
    placement = placeAll({
      ...input,
      nodes: input.nodes.map((node) => ({ ...node, width: Math.min(node.width, card) })),
      edges: input.edges.map((edge) => ({ ...edge, labelWidth: Math.min(edge.labelWidth, label) })),
    });
    if (fits(placement, input)) break;
  }
  return placement;
}

function placeTreesWithin(input: LayoutInput, direction: Direction, roots: string[]): Placement {
  const trees = squeezed(input, (narrower) => placeTrees(narrower, direction, roots));
  const [root] = roots;
  if (root === undefined || fits(trees, input)) return trees;
  const narrow = { ...input, width: input.maxWidth ?? input.width };
  const hasBothSides = input.edges.some(({ to }) => to === root) && input.edges.some(({ from }) => from === root);
  return (hasBothSides ? placeFork(narrow, root) : undefined) ?? placeOutline(narrow, roots);
}
