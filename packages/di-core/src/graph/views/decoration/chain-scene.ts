import { isInventedId } from '../../../model/invented-id.ts';
import { isDependency } from '../../edge-kinds.ts';
import type { ExplainedChain } from '../../explain/chain.ts';
import { declaredName, shortClassName } from '../../explain/names.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { splitName } from '../../query/names.ts';
import type { Chain } from '../../types.ts';
import { hiddenByFilters } from '../filtered.ts';
import { foldPage, moreNode } from '../fold.ts';
import type { LensInput } from '../lens.ts';
import { plural } from '../plural.ts';
import type { Scene, SceneEdge, SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { layerLabel } from './layer-names.ts';

/** How many callers, or dependencies, stand beside a layer before the rest fold. */
const FIRST_PAGE = 3;
const LATER_PAGE = 12;
const LAYER_COLUMN = 1;

/** The layers that pass the filters, with an arrow from each to the next. */
function stackOf(
  index: GraphIndex,
  { id: chainId, layers }: Chain,
  visible: ReadonlySet<string>,
  nodeId: (service: string) => string = (service) => service,
): { nodes: SceneNode[]; edges: SceneEdge[] } {
  const shown = layers.flatMap((layer, place) => (visible.has(layer.service) ? [{ ...layer, place }] : []));
  const nodes = shown.map(({ service, priority, place }): SceneNode => {
    const node = serviceNode(index, service);
    const { class: className, decorates } = index.nodes.get(service) ?? {};
    const isOriginal = place === layers.length - 1 && priority === null;
    const label = isInventedId(service) ? node.label : layerLabel(declaredName(index, service), chainId);
    const short = className && shortClassName(className);
    const rank = decorates?.stack === undefined ? String(priority ?? 'unknown') : 'stack';
    return {
      ...node,
      id: nodeId(service),
      label,
      detail: (short === label ? splitName(className ?? '').namespace : short) || undefined,
      badge: isOriginal ? 'original' : rank,
    };
  });
  const edges = shown.flatMap(({ service, place }, at): SceneEdge[] => {
    const next = shown[at + 1];
    if (!next) return [];
    const between = next.place - place - 1;
    const label = between > 0 ? `${between} hidden` : undefined;
    return [{ from: nodeId(service), to: nodeId(next.service), kind: 'decorates', label }];
  });
  return { nodes, edges };
}

/** One chain from top to bottom, with its callers at the left and, if asked, what each layer needs at the right. */
export function chainScene(input: LensInput, chain: ExplainedChain, { withNeeds }: { withNeeds: boolean }): Scene {
  const { index, view, visible } = input;
  const layers = chain.layers.map(({ id, priority }) => ({ service: id, priority }));
  const { nodes, edges } = stackOf(index, { id: chain.id, layers }, visible);
  const stack = new Map(nodes.map((node) => [node.id, node]));
  const filtered = new Set(layers.flatMap(({ service }) => (visible.has(service) ? [] : [service])));
  let folded = 0;

  /** A service may stand beside several layers, so each of its cards has an id of its own. */
  function beside(fold: string, ids: readonly string[]): SceneNode[] {
    const passing = [...new Set(ids)].filter((id) => visible.has(id) || !filtered.add(id));
    const { limit, next } = foldPage(view.open, fold, LATER_PAGE);
    const room = limit - LATER_PAGE + FIRST_PAGE;
    const shown = passing.length > room + 1 ? passing.slice(0, room) : passing;
    const cards = shown.map((id) => ({ ...serviceNode(index, id), id: `${fold}\n${id}` }));
    folded += passing.length - shown.length;
    return shown.length < passing.length ? [...cards, moreNode(fold, passing.length - shown.length, next)] : cards;
  }

  let row = 0;
  for (const [place, layer] of chain.layers.entries()) {
    const card = stack.get(layer.id);
    if (!card) continue;
    const inner = chain.layers[place + 1]?.id;
    const needed = withNeeds ? index.edgesFrom(layer.id).filter(isDependency) : [];
    const callers = beside(
      `callers:${layer.id}`,
      layer.callers.map(({ id }) => id),
    );
    const needs = beside(
      `needs:${layer.id}`,
      needed.map(({ to }) => index.resolve(to)).filter((id) => id !== inner),
    );
    const height = Math.max(1, callers.length, needs.length);
    const middle = (count: number): number => row + Math.floor((height - 1) / 2) - Math.floor((count - 1) / 2);
    card.cell = { column: LAYER_COLUMN, row: middle(1) };
    for (const [at, caller] of callers.entries()) {
      const skipped = place > 0 && caller.service !== undefined ? `skips ${plural(place, 'layer')}` : undefined;
      nodes.push({
        ...caller,
        detail: skipped ?? caller.detail,
        cell: { column: 0, row: middle(callers.length) + at },
      });
      edges.push({
        from: caller.id,
        to: layer.id,
        kind: 'dependency',
        tone: place > 0 ? 'danger' : undefined,
        spokenLabel: skipped,
      });
    }
    for (const [at, need] of needs.entries()) {
      nodes.push({ ...need, cell: { column: LAYER_COLUMN + 1, row: middle(needs.length) + at } });
      edges.push({ from: layer.id, to: need.id, kind: 'dependency' });
    }
    const onward = edges.find(({ from, kind }) => from === layer.id && kind === 'decorates');
    if (onward && layer.inner === 'dropped') Object.assign(onward, { label: 'dropped', tone: 'danger', dashed: true });
    row += height;
  }

  return {
    key: `${chain.id} ${withNeeds}`,
    caption: 'a call runs from the top down',
    focus: chain.id,
    layout: { kind: 'grid', direction: 'right' },
    nodes,
    edges,
    hidden: [hiddenByFilters(filtered.size), { count: folded, reason: 'folded into “more”' }],
  };
}

/** Chains side by side, each under the id that leads into it. */
export function chainsScene({ index, visible }: LensInput, chains: readonly Chain[]): Scene {
  const stacks = chains.map(({ id, layers }) => {
    const { nodes, edges } = stackOf(index, { id, layers }, visible, (service) => `${id}\n${service}`);
    const head: SceneNode = { ...serviceNode(index, id), action: { focus: id, select: undefined } };
    const entry = nodes.slice(0, 1).map((first): SceneEdge => ({ from: id, to: first.id, kind: 'alias' }));
    return {
      nodes: [head, ...nodes.map((node) => ({ ...node, action: { focus: id, select: node.service } }))],
      edges: [...entry, ...edges],
    };
  });
  const layers = new Set(index.graph.chains.flatMap((chain) => chain.layers.map(({ service }) => service)));
  return {
    key: 'all',
    layout: { kind: 'tree', direction: 'down', roots: chains.map(({ id }) => id) },
    nodes: stacks.flatMap(({ nodes }) => nodes),
    edges: stacks.flatMap(({ edges }) => edges),
    hidden: [hiddenByFilters([...layers].filter((id) => !visible.has(id)).length)],
  };
}
