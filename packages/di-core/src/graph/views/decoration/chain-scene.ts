import { plural } from '../../../model/plural.ts';
import { isDependency } from '../../edge-kinds.ts';
import { type ExplainedChain, explainChain } from '../../explain/chain.ts';
import { phraseText } from '../../explain/phrase.ts';
import { type Prediction, predictOrder } from '../../explain/what-if.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { innerIdOwner } from '../../query/inner-ids.ts';
import type { Chain } from '../../types.ts';
import { hiddenByFilters } from '../filtered.ts';
import { foldPage, moreNode, NODE_LIMIT } from '../fold.ts';
import type { LensInput } from '../lens.ts';
import { countCallers } from '../omitted-users.ts';
import type { Scene, SceneEdge, SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { hasUnknownPriority, type Ranked } from './priority-text.ts';
import { stackOf } from './stack.ts';
import { trialOf } from './trial.ts';

/** How many callers, or dependencies, stand beside a layer before the rest fold. */
const FIRST_PAGE = 3;
const LATER_PAGE = 12;
const LAYER_COLUMN = 1;

/**
 * Who enters the chain at each layer. After a what-if, a caller of the decorated id enters at the new top, one of an
 * inner id just inside its decorator, and any other at the layer that it names.
 */
function callersByPlace(index: GraphIndex, { layers }: ExplainedChain, prediction: Prediction | undefined): string[][] {
  if (!prediction) return layers.map(({ callers }) => callers.map(({ id }) => id));
  const order = prediction.order.map(({ layer }) => layer?.id ?? '');
  const entering = order.map((): string[] => []);
  for (const layer of layers) {
    for (const { id, edge, skips } of layer.callers) {
      const owner = index
        .aliasPath(edge.to)
        .map((hop) => innerIdOwner(index, hop))
        .find(Boolean);
      const place = owner !== undefined && order.includes(owner) ? order.indexOf(owner) + 1 : order.indexOf(layer.id);
      entering[skips === 0 ? 0 : place]?.push(id);
    }
  }
  return entering;
}

function captionOf(chains: readonly Ranked[]): string {
  const hasUnknown = chains.some(hasUnknownPriority);
  return `a call runs from the top down${hasUnknown ? ' · ? is a priority that is not known' : ''}`;
}

/** One chain from top to bottom, with its callers at the left and, if asked, what each layer needs at the right. */
export function chainScene(input: LensInput, chain: ExplainedChain, { withNeeds }: { withNeeds: boolean }): Scene {
  const { index, view, visible } = input;
  const trial = trialOf(view);
  const prediction = trial && predictOrder(chain, trial);
  const { rows, edges } = stackOf(index, chain, visible, { trial, prediction });
  const nodes = rows.map(({ card }) => card);
  const filtered = new Set(chain.layers.flatMap(({ id }) => (visible.has(id) ? [] : [id])));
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

  const entering = callersByPlace(index, chain, prediction);
  let row = 0;
  for (const { card, layer, place } of rows) {
    const inner = layer && chain.layers[layer.position]?.id;
    const needed = withNeeds ? index.edgesFrom(layer?.id ?? '').filter(isDependency) : [];
    const callers = beside(`callers:${card.id}`, entering[place] ?? []);
    const needs = beside(
      `needs:${card.id}`,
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
        to: card.id,
        kind: 'dependency',
        tone: place > 0 ? 'danger' : undefined,
        spokenLabel: skipped,
      });
    }
    for (const [at, need] of needs.entries()) {
      nodes.push({ ...need, cell: { column: LAYER_COLUMN + 1, row: middle(needs.length) + at } });
      edges.push({ from: card.id, to: need.id, kind: 'dependency' });
    }
    row += height;
  }

  return {
    key: `${chain.id} ${withNeeds}`,
    caption: prediction ? `what if: ${phraseText(prediction.summary)}` : captionOf([chain]),
    focus: chain.id,
    layout: { kind: 'grid', direction: 'right', spine: LAYER_COLUMN },
    nodes,
    edges,
    hidden: [
      hiddenByFilters(filtered.size),
      { count: folded, reason: 'folded into “more”' },
      { count: chain.layers[0]?.node?.omittedUsers ?? 0, reason: 'left out of this snapshot' },
    ],
  };
}

/** Chains side by side, each under the id that leads into it. */
export function chainsScene({ index, view, visible }: LensInput, chains: readonly Chain[]): Scene {
  const { limit, next } = foldPage(view.open, 'chains', NODE_LIMIT);
  const nodes: SceneNode[] = [];
  const edges: SceneEdge[] = [];
  const roots: string[] = [];
  for (const { id } of chains) {
    const chain = nodes.length < limit ? explainChain(index, id) : undefined;
    if (!chain) continue;
    const stack = stackOf(index, chain, visible, { prefix: `${id}\n` });
    const callers = chain.layers.map((layer) => layer.callers.map((caller) => caller.id));
    const [detail, members] = [plural(countCallers(chain), 'caller'), callers.flat()];
    roots.push(id);
    nodes.push({ ...serviceNode(index, id), detail, members, action: { focus: id, select: undefined } });
    for (const { card, place } of stack.rows) {
      const bypassers = place > 0 && callers[place]?.length;
      const action = { focus: id, select: card.service };
      nodes.push({ ...card, detail: bypassers ? `${plural(bypassers, 'bypasser')} here` : card.detail, action });
    }
    if (stack.rows[0]) edges.push({ from: id, to: stack.rows[0].card.id, kind: 'alias' });
    for (const edge of stack.edges) edges.push(edge);
  }
  const layers = new Set(index.graph.chains.flatMap((chain) => chain.layers.map(({ service }) => service)));
  const left = chains.length - roots.length;
  return {
    key: 'all',
    arrangement: String(limit),
    caption: captionOf(chains),
    layout: { kind: 'tree', direction: 'down', roots },
    nodes: left > 0 ? [...nodes, moreNode('chains', left, next)] : nodes,
    edges,
    hidden: [
      hiddenByFilters([...layers].filter((id) => !visible.has(id)).length),
      { count: left, reason: 'more chains', action: { open: next } },
    ],
  };
}
