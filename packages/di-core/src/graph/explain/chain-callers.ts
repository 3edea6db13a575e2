import { isInventedId } from '../../model/invented-id.ts';
import { plural } from '../../model/plural.ts';
import { isDependency } from '../edge-kinds.ts';
import type { GraphIndex } from '../graph-index.ts';
import { innerIdOwner } from '../query/inner-ids.ts';
import { neededAmong } from '../query/needed.ts';
import type { Chain, Edge } from '../types.ts';
import { declaredName, mention, namedOwner } from './names.ts';
import { code, listed, type Phrase, say, service } from './phrase.ts';

/** A service that is given one layer of a chain. */
export interface Caller {
  id: string;
  edge: Edge;
  /** The number of layers that its calls never pass through. */
  skips: number;
  /** Why it skips them. */
  reason?: Phrase;
}

/** `unknown`: the arguments depend on a class or a parent that the input lacks. */
export type InnerUse = 'received' | 'dropped' | 'unknown';

export function callersOf(index: GraphIndex, chain: Chain, place: number): Caller[] {
  const layer = chain.layers[place]?.service;
  if (layer === undefined) return [];
  const outer = chain.layers[place - 1]?.service;
  const callers = new Map<string, Caller>();
  for (const edge of index.usersOf(layer)) {
    const id = namedOwner(index, edge.from);
    if (id === outer || id === layer || callers.has(id) || index.nodes.get(id)?.abstract) continue;
    // A decorator in another chain, which has the same service inside it.
    if (place > 0 && edge.to === index.nodes.get(id)?.decorates?.innerId) continue;
    callers.set(id, {
      id,
      edge,
      skips: place,
      reason: place > 0 ? bypassReason(index, chain, place, edge) : undefined,
    });
  }
  return [...callers.values()];
}

function bypassReason(index: GraphIndex, chain: Chain, place: number, edge: Edge): Phrase {
  const caller = mention(index, namedOwner(index, edge.from));
  const outcome = say`so it skips ${plural(place, 'layer')}`;
  if (edge.tag !== undefined) {
    return say`${caller} collects the tag ${code(edge.tag)}, which this layer carries itself, ${outcome}.`;
  }
  const wired = say`${caller} is wired to ${code(edge.to)}`;
  const decorator = innerIdOwner(index, edge.to);
  if (decorator !== undefined) {
    const owner = say` of ${code(declaredName(index, decorator))}`;
    return say`${wired}, the inner service${owner}, not to ${code(chain.id)}, ${outcome}.`;
  }
  if (index.declaredAs(chain.id)?.kind === 'alias' && index.nodes.get(edge.to)?.decorates === undefined) {
    return say`${wired}, not to the alias ${code(chain.id)}. Decorating an alias wraps that name only, ${outcome}.`;
  }
  return say`${wired}, not to ${code(chain.id)}, ${outcome}.`;
}

/** A bypass is often meant, and it is the only way for a service that the chain itself needs. */
export function bypassAdvice(index: GraphIndex, chainId: string, callers: readonly string[]): Phrase {
  const inside = neededAmong(index, chainId, callers).map((id) => mention(index, id));
  const general = say`Where a call should go through every layer, inject ${service(chainId)}.`;
  if (inside.length === 0) return general;
  const exception = say`The chain itself needs ${listed(inside)}, so injecting it there would close a cycle.`;
  return inside.length === callers.length ? exception : say`${general} ${exception}`;
}

export function innerUseOf(index: GraphIndex, decorator: string, next: string): InnerUse {
  const holders = new Set([decorator]);
  for (const holder of holders) {
    for (const edge of index.edgesFrom(holder)) {
      if (!isDependency(edge)) continue;
      const end = index.resolve(edge.to);
      if (end === next) return 'received';
      // A locator or an anonymous service may hold the inner one on the decorator's behalf.
      if (isInventedId(end)) holders.add(end);
    }
  }
  const node = index.nodes.get(decorator);
  const unreadClass = node?.autowire && !node.classSource && !node.arguments?.some(isWiredByCompiler);
  const unevaluated = node?.arguments?.some(({ value }) => typeof value === 'object' && value?.kind === 'unknown');
  // One that asks for the decorated id instead has a cycle, which is a problem of its own.
  const isInCycle = index.problemsOf(decorator).some(({ code }) => code === 'circular-reference');
  return !node || isInCycle || node.incomplete || unreadClass || unevaluated ? 'unknown' : 'dropped';
}

function isWiredByCompiler({ origin }: { origin?: { kind: string } }): boolean {
  return origin?.kind === 'autowire' || origin?.kind === 'dump';
}
