import {
  countChanges,
  type GraphIndex,
  type LayerDiff,
  priorityText,
  type ServiceDiff,
  splitName,
} from '@di-explorer/core/graph';
import { foldPage, moreNode } from '../canvas/fold.ts';
import type { Scene, SceneEdge, SceneNode } from '../canvas/scene.ts';
import type { LensInput } from '../lenses/lens.ts';
import { serviceNode } from '../lenses/service-node.ts';
import { hiddenByFilters } from '../state/filtered.ts';
import { type ListedChange, listChanges, pickedChange } from './changes.ts';
import type { Comparison } from './comparison.ts';

const CHANGES_A_PAGE = 12;
const SIDES = ['before', 'after'] as const;

type Side = (typeof SIDES)[number];

/** One side of a change, from top to bottom, with the kind of arrow from each card to the next. */
interface Column {
  cards: SceneNode[];
  arrow: SceneEdge['kind'];
}

/** The picked change, or else all of them, each as before beside after. */
export function compareScene(comparison: Comparison, { index, view }: LensInput): Scene {
  const changes = listChanges(comparison, view);
  const picked = pickedChange(changes, view);
  const drawable = picked ? [picked] : changes;
  const { limit, next } = foldPage(view.open, 'changes', CHANGES_A_PAGE);
  const nodes: SceneNode[] = [];
  const edges: SceneEdge[] = [];

  let row = 0;
  for (const change of drawable.slice(0, limit)) {
    const pick = { extra: { change: change.key } };
    const idOf = (side: Side, name: string | undefined): string => `${change.key}\n${side}\n${name}`;
    const heights = SIDES.map((side, column) => {
      const { cards, arrow } = columnOf(change, side, comparison[side]);
      const label = side === 'before' ? splitName(change.id).short : sentence(change.summary);
      const name = `${change.id}: ${change.summary}`;
      nodes.push({
        id: idOf(side, '\n'),
        shape: 'heading',
        label,
        name,
        detail: side,
        action: pick,
        cell: { column, row },
      });
      for (const [place, card] of cards.entries()) {
        const select = index.declaredAs(card.name ?? '')?.id;
        const [id, previous] = [idOf(side, card.id), cards[place - 1]];
        nodes.push({
          ...card,
          id,
          service: select,
          action: { ...pick, select },
          cell: { column, row: row + place + 1 },
        });
        if (previous) edges.push({ from: idOf(side, previous.id), to: id, kind: arrow });
        if (card.change === 'moved' && side === 'after') {
          edges.push({ from: idOf('before', card.id), to: id, kind: 'dependency', dashed: true });
        }
      }
      return cards.length;
    });
    row += Math.max(...heights) + 1;
  }

  const folded = Math.max(0, drawable.length - limit);
  if (folded > 0) nodes.push({ ...moreNode('changes', folded, next), cell: { column: 0, row } });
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

function columnOf(change: ListedChange, side: Side, index: GraphIndex): Column {
  if (change.list === 'chains')
    return { cards: change.chain[side].map((layer) => layerCard(index, layer)), arrow: 'decorates' };
  if (change.list === 'parameters') {
    const mark = side === 'after' ? (change.fields[0]?.before === undefined ? 'added' : 'changed') : undefined;
    const card: SceneNode = { id: change.id, shape: 'external', label: `%${change.id}%`, detail: 'parameter' };
    const isGone = change.fields[0]?.after === undefined;
    return {
      cards: change.fields[0]?.[side] === undefined ? [] : [{ ...card, change: isGone ? 'removed' : mark }],
      arrow: 'dependency',
    };
  }
  const { list, service } = change;
  if (list === (side === 'before' ? 'added' : 'removed')) return { cards: [], arrow: 'dependency' };
  const card = serviceCard(index, service);
  if (list === 'added' || list === 'removed') return { cards: [{ ...card, change: list }], arrow: 'dependency' };
  const mark = side === 'after' ? 'changed' : undefined;
  if (list === 'visibility')
    return { cards: [{ ...card, change: mark, badge: service.fields[0]?.[side] }], arrow: 'dependency' };
  if (list === 'changed') return { cards: [{ ...card, change: mark }], arrow: 'dependency' };

  const named = service.fields[0]?.[side];
  const end: SceneNode[] = named === undefined ? [] : [{ ...serviceNode(index, named), id: '\nend', change: mark }];
  return { cards: [card, ...end], arrow: list === 'aliases' ? 'alias' : 'parent' };
}

function layerCard(index: GraphIndex, layer: LayerDiff): SceneNode {
  const card = serviceNode(index, layer.node);
  return { ...card, id: layer.id, badge: priorityText(layer), change: layer.change };
}

function serviceCard(index: GraphIndex, { id, node }: ServiceDiff): SceneNode {
  const card = serviceNode(index, index.declaredAs(id)?.id ?? node);
  // Decoration leaves a service's visibility with its id.
  return { ...card, id, visibility: index.nodes.has(id) ? serviceNode(index, id).visibility : card.visibility };
}

function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
