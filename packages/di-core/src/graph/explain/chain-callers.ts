import { isInventedId } from '../../model/invented-id.ts';
import { isDependency } from '../edge-kinds.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { Chain, Edge } from '../types.ts';
import { declaredName, mention, namedOwner } from './names.ts';
import { code, counted, type Phrase, say } from './phrase.ts';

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
  const outcome = say`so it skips ${counted(place, 'layer')}`;
  if (edge.tag !== undefined) {
    return say`${caller} collects the tag ${code(edge.tag)}, which this layer carries itself, ${outcome}.`;
  }
  const outer = index.nodes.get(chain.layers[place - 1]?.service ?? '');
  const wired = say`${caller} is wired to ${code(edge.to)}`;
  if (edge.to === outer?.decorates?.innerId || edge.to.endsWith('.inner')) {
    const owner = outer ? say` of ${code(declaredName(index, outer.id))}` : [];
    return say`${wired}, the inner service${owner}, not to ${code(chain.id)}, ${outcome}.`;
  }
  if (index.declaredAs(chain.id)?.kind === 'alias' && index.nodes.get(edge.to)?.decorates === undefined) {
    return say`${wired}, not to the alias ${code(chain.id)}. Decorating an alias wraps that name only, ${outcome}.`;
  }
  return say`${wired}, not to ${code(chain.id)}, ${outcome}.`;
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
  return !node || node.incomplete || unreadClass || unevaluated ? 'unknown' : 'dropped';
}

function isWiredByCompiler({ origin }: { origin?: { kind: string } }): boolean {
  return origin?.kind === 'autowire' || origin?.kind === 'dump';
}
