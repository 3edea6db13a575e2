import { isInventedId } from '../../model/invented-id.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { Chain, GraphNode, Source } from '../types.ts';
import { assumedOrder } from './assumed-order.ts';
import { type Caller, callersOf, type InnerUse, innerUseOf } from './chain-callers.ts';
import { constrainedAmong, describeConstraints, runsOnSymfony, statesConstraints } from './constraints.ts';
import { doubtAboutLayers } from './missing-layers.ts';
import { declaredName, shortClassName } from './names.ts';
import { at, code, type Phrase, say, service } from './phrase.ts';

/**
 * How a layer came to be in the chain. `direct`: it decorates the chain's id. `through-alias`: it decorates what an
 * alias leads to. `around-decorator`: it decorates another layer. `stacked`: a `stack` lists it, with no priority.
 */
export type LayerRole = 'direct' | 'through-alias' | 'around-decorator' | 'stacked' | 'original';

export interface ExplainedLayer {
  /** The compiled id. */
  id: string;
  /** The id as declared. */
  name: string;
  node: GraphNode | undefined;
  /** 1 is outermost, so it runs first. */
  position: number;
  role: LayerRole;
  /** The id that it decorates. Priorities compare only among the layers that share it. */
  decorates?: string;
  /** `null` for the original and in a stack, and where the input does not record it. */
  priority: number | null;
  source?: Source;
  /** Why a layer that is not `direct` is in the chain. */
  joined?: Phrase;
  /** What its `within` and `around` constraints do. */
  placed?: Phrase;
  /** The services that enter the chain here. Below position 1, they bypass a layer. */
  callers: Caller[];
  /** Whether it is given the next layer. Left out for the last one. */
  inner?: InnerUse;
  /** A layer further out drops its inner service, so a call from the top never gets here. */
  cutOff: boolean;
}

/** Decorators of one id with one priority, outermost first. */
export interface Tie {
  priority: number;
  layers: ExplainedLayer[];
  /** `within` or `around` has a say in it, so the outermost need not be the one declared last. */
  isConstrained?: boolean;
  reason: Phrase;
}

export interface ExplainedChain {
  id: string;
  /** Where a dump does not record which alias was decorated: the other candidates. */
  alternativeIds: readonly string[];
  /** Outermost first. */
  layers: ExplainedLayer[];
  ties: Tie[];
  /** Why the real chain may have other layers. */
  doubt?: Phrase;
  /** The project's Symfony has `within` and `around`. */
  takesConstraints: boolean;
  /** `new A(new B(…))`. */
  nested: string;
}

/** The chain of a decorated id, with the reason for its order and who enters it where. */
export function explainChain(index: GraphIndex, id: string): ExplainedChain | undefined {
  const chain = index.chain(id);
  if (!chain) return undefined;
  const layers = layersOf(index, chain);
  const constrained = new Set<ExplainedLayer | undefined>();
  for (const decorates of new Set(layers.filter(statesConstraints).map((layer) => layer.decorates))) {
    const rivals = layers.filter((layer) => layer.decorates === decorates);
    for (const [layer, phrase] of describeConstraints(rivals)) layer.placed = phrase;
    for (const layer of constrainedAmong(rivals)) constrained.add(layer);
  }
  return {
    id,
    alternativeIds: chain.alternativeIds ?? [],
    layers,
    doubt: doubtAboutLayers(index, chain),
    ties: tiesOf(index, layers, constrained),
    takesConstraints: runsOnSymfony(index, 8, 2),
    nested: nestedForm(layers),
  };
}

/** The chain that best explains an id: its own, else the longest that it is a layer of, also through aliases. */
export function chainFor(index: GraphIndex, id: string): Chain | undefined {
  const through = index.chainsThrough(index.resolve(id));
  const longest = through.reduce<Chain | undefined>(
    (best, chain) => (best && best.layers.length >= chain.layers.length ? best : chain),
    undefined,
  );
  return index.chain(id) ?? longest;
}

function layersOf(index: GraphIndex, chain: Chain): ExplainedLayer[] {
  const decoratorNames = new Set(chain.layers.slice(0, -1).map((layer) => declaredName(index, layer.service)));
  let cutOff = false;
  return chain.layers.map(({ service: id, priority }, place) => {
    const node = index.nodes.get(id);
    const next = chain.layers[place + 1]?.service;
    // With `decoration_on_invalid: null` and nothing to decorate, the last layer is a decorator too.
    const isDecorator = next !== undefined || priority !== null;
    const stack = node?.decorates && isInventedId(node.decorates.id) ? node.decorates.stack : undefined;
    const decorates = isDecorator && stack === undefined ? (node?.decorates?.id ?? chain.id) : undefined;
    const role = stack === undefined ? roleOf(decorates, chain.id, decoratorNames) : 'stacked';
    const layer: ExplainedLayer = {
      id,
      name: declaredName(index, id),
      node,
      position: place + 1,
      role,
      decorates,
      priority: stack === undefined ? priority : null,
      source: placeOf(node),
      joined: describeJoin(index, role, stack ?? decorates ?? '', chain.id),
      callers: callersOf(index, chain, place),
      inner: next === undefined ? undefined : innerUseOf(index, id, next),
      cutOff,
    };
    cutOff ||= layer.inner === 'dropped';
    return layer;
  });
}

/** Where a layer is declared; for one that an attribute makes a decorator, where that stands. */
function placeOf(node: GraphNode | undefined): Source | undefined {
  const origin = node?.decorates?.origin;
  return (origin?.kind === 'attribute' ? origin.source : undefined) ?? node?.source ?? origin?.source;
}

function roleOf(decorates: string | undefined, chainId: string, decoratorNames: ReadonlySet<string>): LayerRole {
  if (decorates === undefined) return 'original';
  if (decorates === chainId) return 'direct';
  return decoratorNames.has(decorates) ? 'around-decorator' : 'through-alias';
}

function describeJoin(index: GraphIndex, role: LayerRole, decorates: string, chainId: string): Phrase | undefined {
  if (role === 'direct' || role === 'original') return undefined;
  if (role === 'stacked') return say`Its place in the stack ${code(decorates)} decides its order, not a priority.`;
  const rule = 'Its priority counts only among the decorators of that id.';
  const target = service(decorates);
  if (role === 'around-decorator') return say`Decorates the decorator ${target}, and moves with it. ${rule}`;
  const isInnerPart = index.declaredAs(chainId)?.decorates?.id === decorates;
  return say`Decorates ${target}${isInnerPart ? ', where this chain goes on' : ', which an alias leads to'}. ${rule}`;
}

function tiesOf(
  index: GraphIndex,
  layers: readonly ExplainedLayer[],
  constrained: ReadonlySet<ExplainedLayer | undefined>,
): Tie[] {
  const byRank = new Map<string, Omit<Tie, 'reason'>>();
  for (const layer of layers) {
    if (layer.priority === null) continue;
    const rank = `${layer.priority} ${layer.decorates}`;
    const tie = byRank.get(rank) ?? { priority: layer.priority, layers: [] };
    tie.layers.push(layer);
    byRank.set(rank, tie);
  }
  return [...byRank.values()]
    .filter((tie) => tie.layers.length > 1)
    .map((tie) => {
      const isConstrained = tie.layers.some((layer) => constrained.has(layer));
      if (!isConstrained) return { ...tie, reason: tieReason(index, tie) };
      return { ...tie, isConstrained, reason: constrainedTieReason(tie.priority) };
    });
}

function constrainedTieReason(priority: number): Phrase {
  return say`Tie at priority ${priority}: ${code('within')} and ${code('around')} decide. Where they leave it open, the one declared later is further out.`;
}

function tieReason(index: GraphIndex, { priority, layers }: Omit<Tie, 'reason'>): Phrase {
  const rule = say`Tie at priority ${priority}: the one declared later is further out, so it runs earlier.`;
  const [last, first] = [layers[0], layers.at(-1)];
  if (!first || !last) return rule;
  const kept = layers.find((layer) => layer.node?.replaced?.length);
  return [
    ...say`${rule} ${service(first.id, first.name)} was declared first${at(firstDeclared(first))}, `,
    ...say`${service(last.id, last.name)} last${at(firstDeclared(last))}.`,
    ...(kept ? say` ${code(kept.name)} was redefined later, but an id keeps its first position.` : []),
    ...assumedOrder(index, layers.map(firstDeclared)),
  ];
}

function firstDeclared({ node }: ExplainedLayer): Source | undefined {
  return node?.replaced?.[0]?.source ?? node?.source;
}

function nestedForm(layers: readonly ExplainedLayer[]): string {
  const built = layers.filter((layer) => !layer.cutOff);
  const calls = built.map(({ node, name }) => (node?.class ? `new ${shortClassName(node.class)}(` : `‹${name}›(`));
  return calls.join('') + ')'.repeat(calls.length);
}
