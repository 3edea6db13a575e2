import { type GraphIndex, isDependency, type LayerDiff, priorityText, splitName } from '@di-explorer/core/graph';
import { type SceneEdge, type SceneNode, serviceNode } from '@di-explorer/core/views';
import type { ListedChange } from './changes.ts';

export type Side = 'before' | 'after';

/** One side of a change. */
export interface Column {
  /** From top to bottom. */
  cards: SceneNode[];
  /** From each card to the next. */
  arrow?: SceneEdge['kind'];
  /** What the first card needs on this side alone. */
  needs?: SceneNode[];
}

export function columnOf(change: ListedChange, side: Side, index: GraphIndex): Column {
  if (change.list === 'chains') {
    return { cards: change.chain[side].map((layer) => layerCard(index, change.id, layer)), arrow: 'decorates' };
  }
  const [field] = change.fields;
  const mark = side === 'after' ? 'changed' : undefined;
  if (change.list === 'events') {
    const cards = change.fields.flatMap(({ field: id, before, after }): SceneNode | [] => {
      const detail = side === 'before' ? before : after;
      const kind = before === undefined ? 'added' : after === undefined ? 'removed' : mark;
      return detail === undefined
        ? []
        : { id, shape: 'name', label: splitName(id).short, name: id, detail, change: kind };
    });
    return { cards };
  }
  if (change.list === 'parameters') {
    if (field?.[side] === undefined) return { cards: [] };
    const alone = field.before === undefined ? 'added' : field.after === undefined ? 'removed' : undefined;
    return {
      cards: [{ id: change.id, shape: 'external', label: change.id, detail: 'parameter', change: alone ?? mark }],
    };
  }

  const card = serviceCard(index, change.id, change.service.node);
  switch (change.list) {
    case 'added':
    case 'removed':
      return { cards: (change.list === 'added') === (side === 'after') ? [{ ...card, change: change.list }] : [] };
    case 'visibility':
      return { cards: [{ ...card, change: mark, badge: field?.[side] }] };
    case 'changed':
      return { cards: [{ ...card, change: mark }], needs: needsAlone(change, side, index, card.service ?? '') };
    default: {
      const named = field?.[side];
      const end: SceneNode[] = named === undefined ? [] : [{ ...serviceCard(index, named), id: '\nend', change: mark }];
      return { cards: [card, ...end], arrow: change.list === 'aliases' ? 'alias' : 'parent' };
    }
  }
}

function layerCard(index: GraphIndex, chainId: string, layer: LayerDiff): SceneNode {
  const card = serviceNode(index, layer.node);
  const decorated = layer.original ? chainId : (index.nodes.get(layer.node)?.decorates?.id ?? chainId);
  // Its priority does not compare with the others', which would look like a wrong order.
  const detail = decorated === chainId ? card.detail : `decorates ${splitName(decorated).short}`;
  return { ...card, detail, id: layer.id, badge: priorityText(layer), change: layer.change };
}

/** Decoration renames a service, and leaves its visibility with the id. */
function serviceCard(index: GraphIndex, id: string, compiledId: string = id): SceneNode {
  const card = serviceNode(index, index.declaredAs(id)?.id ?? compiledId);
  return { ...card, id, visibility: index.nodes.has(id) ? serviceNode(index, id).visibility : card.visibility };
}

/** The dependencies that the changed fields name on this side and not on the other. */
function needsAlone({ fields }: ListedChange, side: Side, index: GraphIndex, user: string): SceneNode[] {
  const namedOn = (on: Side): Set<string> =>
    new Set(fields.flatMap((field) => field[on]?.match(/(?<=@\??)[^?,\])][^,\])]*/g) ?? []));
  const [here, there] = [namedOn(side), namedOn(side === 'before' ? 'after' : 'before')];
  const needed = new Set(index.edgesFrom(user).flatMap((edge) => (isDependency(edge) ? edge.to : [])));
  return [...needed].filter((id) => here.has(id) && !there.has(id)).map((id) => serviceCard(index, id));
}
