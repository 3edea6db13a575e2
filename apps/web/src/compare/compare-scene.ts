import { countChanges, type GraphIndex, sideNames, splitName } from '@di-explorer/core/graph';
import {
  foldPage,
  hiddenByFilters,
  type LensInput,
  moreNode,
  type Scene,
  type SceneEdge,
  type SceneNode,
} from '@di-explorer/core/views';
import { columnOf, type Side } from './change-columns.ts';
import { type ListedChange, listChanges, pickedChange } from './changes.ts';
import type { Comparison } from './comparison.ts';

const CHANGES_A_PAGE = 12;
/** The two sides stand in the middle, and what only one of them needs stands beyond it. */
const COLUMNS = { before: { own: 1, needs: 0 }, after: { own: 2, needs: 3 } };

/** The picked change, or else all of them, each as before beside after. */
export function compareScene(comparison: Comparison, { index, view }: LensInput): Scene {
  const changes = listChanges(comparison, view);
  const picked = pickedChange(changes, view);
  const { limit, next } = foldPage(view.open, 'changes', CHANGES_A_PAGE);
  const nodes: SceneNode[] = [];
  const edges: SceneEdge[] = [];
  let row = 0;
  for (const change of picked ? [picked] : changes.slice(0, limit)) {
    const sides = (['before', 'after'] as const).map((side) =>
      drawSide(change, side, comparison, { row, index, withNeeds: picked !== undefined }),
    );
    for (const drawn of sides) {
      for (const node of drawn.nodes) row = Math.max(row, (node.cell?.row ?? 0) + 1);
      nodes.push(...drawn.nodes);
      edges.push(...drawn.edges);
    }
  }

  const folded = picked ? 0 : Math.max(0, changes.length - limit);
  if (folded > 0) nodes.push({ ...moreNode('changes', folded, next), cell: { column: COLUMNS.before.own, row } });
  return {
    key: `${view.extra.has('swap')} ${picked?.key}`,
    layout: { kind: 'grid', direction: 'right' },
    nodes,
    edges,
    hidden: [
      hiddenByFilters(countChanges(comparison.diff) - changes.length),
      { count: folded, reason: 'more changes in the list', action: { open: next } },
    ],
  };
}

/** `index` is the open container, in which a click selects. */
function drawSide(
  change: ListedChange,
  side: Side,
  comparison: Comparison,
  { row, index, withNeeds }: { row: number; index: GraphIndex; withNeeds: boolean },
): Pick<Scene, 'nodes' | 'edges'> {
  const { cards, arrow = 'dependency', needs = [] } = columnOf(change, side, comparison[side]);
  const extra = { change: change.key };
  const idOf = (on: Side, column: string, id = ''): string => [change.key, on, column, id].join('\n');
  const place = (card: SceneNode, column: 'own' | 'needs', at: number): SceneNode => {
    const select = card.name === undefined ? undefined : index.declaredAs(card.name)?.id;
    const cell = { column: COLUMNS[side][column], row: row + at + 1 };
    return { ...card, id: idOf(side, column, card.id), service: select, action: { extra, select }, cell };
  };

  const heading: SceneNode = {
    id: idOf(side, 'heading'),
    shape: 'heading',
    label: side === 'before' ? splitName(change.id).short : change.summary,
    detail: `${side} · ${sideNames(comparison.diff)[side === 'before' ? 0 : 1]}`,
    name: `${change.id}: ${change.summary}`,
    action: { extra },
    cell: { column: COLUMNS[side].own, row },
  };
  const own = cards.map((card, at) => place(card, 'own', at));
  const beyond = withNeeds ? needs.map((card, at) => place(card, 'needs', at)) : [];
  const edges = cards.flatMap((card, at): SceneEdge[] => {
    const [id, above] = [idOf(side, 'own', card.id), own[at - 1]];
    const hasMoved = card.change === 'moved' && side === 'after';
    return [
      ...(above ? [{ from: above.id, to: id, kind: arrow }] : []),
      ...(hasMoved
        ? [{ from: idOf('before', 'own', card.id), to: id, kind: 'dependency', dashed: true } as const]
        : []),
    ];
  });
  for (const { id } of beyond) {
    edges.push({ from: own[0]?.id ?? '', to: id, kind: 'dependency', tone: side === 'before' ? 'danger' : 'accent' });
  }
  return { nodes: [heading, ...own, ...beyond], edges };
}
