import { isInventedId } from '../../../model/invented-id.ts';
import type { ExplainedChain, ExplainedLayer } from '../../explain/chain.ts';
import { shortClassName } from '../../explain/names.ts';
import type { PredictedLayer } from '../../explain/rearrange.ts';
import type { Prediction, WhatIf } from '../../explain/what-if.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { splitName } from '../../query/names.ts';
import type { SceneEdge, SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { layerLabel } from './layer-names.ts';
import { shortPriorityText } from './priority-text.ts';

/** No service id holds a line break. */
const NEW_DECORATOR = '\nnew';

interface StackOptions {
  /** Sets the cards apart from those of the same services in another chain. */
  prefix?: string;
  trial?: WhatIf;
  prediction?: Prediction;
}

interface StackRow {
  card: SceneNode;
  /** Left out for the new decorator of a what-if. */
  layer?: ExplainedLayer;
  /** The number of layers outside it. */
  place: number;
}

function layerCard(index: GraphIndex, chainId: string, layer: ExplainedLayer): SceneNode {
  const card = serviceNode(index, layer.id);
  const label = isInventedId(layer.id) ? card.label : layerLabel(layer.name, chainId);
  const className = layer.node?.class ?? '';
  const short = shortClassName(className);
  const isNested = layer.role === 'around-decorator' || layer.role === 'through-alias';
  const detail = short === label ? splitName(className).namespace : short;
  return {
    ...card,
    label,
    detail: isNested ? `decorates ${splitName(layer.decorates ?? '').short}` : detail || undefined,
  };
}

/** The layers that pass the filters, in the order that a what-if gives them, with an arrow from each to the next. */
export function stackOf(
  index: GraphIndex,
  chain: ExplainedChain,
  visible: ReadonlySet<string>,
  { prefix = '', trial, prediction }: StackOptions,
): { rows: StackRow[]; edges: SceneEdge[] } {
  const order = prediction?.order ?? chain.layers.map((layer) => ({ layer, priority: layer.priority }));
  const rankOf = ({ layer, priority }: PredictedLayer): string =>
    `${priority} ${layer?.decorates ?? prediction?.added?.decorates}`;
  const ranks = new Map<string, number>();
  for (const entry of order) ranks.set(rankOf(entry), (ranks.get(rankOf(entry)) ?? 0) + 1);
  const moved = prediction && trial && 'layer' in trial ? trial.layer : undefined;

  const rows = order.flatMap((entry, place): StackRow[] => {
    const { layer, priority } = entry;
    if (layer && !visible.has(layer.id)) return [];
    const isTied = priority !== null && (ranks.get(rankOf(entry)) ?? 0) > 1;
    const badge = shortPriorityText({ role: layer?.role ?? 'direct', priority }) + (isTied ? ' · tie' : '');
    if (!layer)
      return [{ card: { id: NEW_DECORATOR, shape: 'name', label: 'New decorator', badge, change: 'added' }, place }];
    const change = layer.id === moved ? 'what if' : priority === layer.priority ? undefined : `was ${layer.priority}`;
    return [{ card: { ...layerCard(index, chain.id, layer), id: prefix + layer.id, badge, change }, layer, place }];
  });
  const edges = rows.flatMap(({ card, layer, place }, at): SceneEdge[] => {
    const next = rows[at + 1];
    if (!next) return [];
    const edge = { from: card.id, to: next.card.id, kind: 'decorates' } as const;
    if (layer?.inner === 'dropped') return [{ ...edge, label: 'dropped', tone: 'danger', dashed: true }];
    const between = next.place - place - 1;
    return [{ ...edge, label: between > 0 ? `${between} hidden` : undefined }];
  });
  return { rows, edges };
}
