import { isInventedId } from '../../../model/invented-id.ts';
import { isDependency } from '../../edge-kinds.ts';
import { chainFor, explainChain } from '../../explain/chain.ts';
import { ancestorsOf } from '../../explain/family.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import type { GraphNode } from '../../types.ts';
import { rankedChains } from '../decoration/shown-chain.ts';
import { parseView } from '../view.ts';
import type { Pins } from './cells.ts';
import { RELATIONS } from './relations.ts';
import { withPins } from './seat.ts';

/** How many of each, so that all of it fits a screen. */
const MOST = { layers: 8, aliases: 2, users: 5, bypassers: 2, needs: 6, own: 10 };

function namedServices({ graph }: GraphIndex): GraphNode[] {
  return graph.nodes.filter(({ id, kind }) => kind === 'service' && !isInventedId(id));
}

function ownServices(index: GraphIndex): string[] {
  return namedServices(index).flatMap(({ id, provider }) => (provider === 'app' ? id : []));
}

/** Beside other services: a few that it is built with. Every controller's locator holds the same dozen. */
function mainNeeds(index: GraphIndex, id: string): string[] {
  const edges = index.edgesFrom(id).filter((edge) => isDependency(edge) && !(edge.optional && edge.kind === 'locator'));
  return edges.slice(0, 3).map(({ to }) => index.resolve(to));
}

/** The id with the most to show: a chain that the app has a part in, or else the app's service that needs the most. */
export const tellingId = perGraph((index: GraphIndex): string | undefined => {
  const isOwn = (id: string): boolean => index.nodes.get(id)?.provider === 'app';
  const own = ownServices(index);
  const [chain] = rankedChains(index);
  if (chain && (own.length === 0 || chain.layers.some(({ service }) => isOwn(service)))) return chain.id;
  const reach = (id: string): number =>
    Math.min(index.edgesFrom(id).length, MOST.needs) + Math.min(index.usersOf(id).length, MOST.users);
  return (own.length > 0 ? own : namedServices(index).map(({ id }) => id)).sort((a, b) => reach(b) - reach(a))[0];
});

/** What the Board shows while nothing is pinned: one service, with a little of each of its relations. */
export const suggestionFor = perGraph((index: GraphIndex, subject: string): Pins => {
  const view = parseView('');
  const named = (ids: string[], most: number): string[] =>
    [...new Set(ids)].filter((id) => !isInventedId(id)).slice(0, most);
  const end = index.resolve(subject);
  const chain = explainChain(index, chainFor(index, subject)?.id ?? '');
  const layers = chain?.layers.slice(0, MOST.layers) ?? [];
  // A small app fits whole.
  const own = chain || subject !== tellingId(index) ? [] : ownServices(index);
  const core = [...new Set([...layers.map(({ id }) => id), end, ...(own.length <= MOST.own ? own : [])])];
  const outside = (ids: string[]): string[] => ids.filter((id) => !core.includes(id));
  const [top = end] = core;
  return withPins(index, new Map(), [
    ...core,
    ...index.aliasPath(subject),
    ...(chain ? [chain.id] : named(RELATIONS.aliases.of(index, end), MOST.aliases)),
    ...named(
      core.flatMap((id) => ancestorsOf(index, id).slice(0, 1)),
      MOST.aliases,
    ),
    ...named(outside(RELATIONS.users.of(index, top, view)), MOST.users),
    ...named(
      layers.slice(1).flatMap(({ callers }) => callers.map(({ id }) => id)),
      MOST.bypassers,
    ),
    ...named(
      outside(core.flatMap((id) => (core.length > 1 ? mainNeeds(index, id) : RELATIONS.needs.of(index, id, view)))),
      !chain && core.length > 1 ? MOST.own : MOST.needs,
    ),
  ]);
});
