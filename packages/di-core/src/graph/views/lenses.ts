import { chainFor } from '../explain/chain.ts';
import type { GraphIndex } from '../graph-index.ts';
import { perGraph } from '../per-graph.ts';
import { aliases } from './aliases/aliases.ts';
import { board } from './board/board.ts';
import { decoration } from './decoration/decoration.ts';
import { rankedChains } from './decoration/shown-chain.ts';
import { dependencies } from './dependencies/dependencies.ts';
import { events } from './events/events.ts';
import { NODE_LIMIT } from './fold.ts';
import { inheritance } from './inheritance/inheritance.ts';
import type { Lens } from './lens.ts';
import { LENS_NAMES, type LensName } from './lens-names.ts';
import { map } from './map/map.ts';
import { parameters } from './parameters/parameters.ts';
import { passes } from './passes/passes.ts';
import { tags } from './tags/tags.ts';
import type { View } from './view.ts';

export const LENSES: Record<LensName, Lens> = {
  map,
  board,
  decoration,
  inheritance,
  aliases,
  dependencies,
  events,
  tags,
  parameters,
  passes,
};

/** The page opens on the app's own code: on its chain, or else on the map, which puts it first. */
const openingLens = perGraph((index: GraphIndex): LensName => {
  const isOwn = (id: string): boolean => index.nodes.get(id)?.provider === 'app';
  const layers = rankedChains(index)[0]?.layers ?? [];
  if (layers.some(({ service }) => isOwn(service))) return 'decoration';
  // One decorator says little about a container of hundreds.
  const isTelling = layers.length > (index.nodes.size > NODE_LIMIT ? 2 : 0);
  return isTelling && !index.graph.nodes.some(({ id }) => isOwn(id)) ? 'decoration' : 'map';
});

export function lensNameOf(index: GraphIndex, view: View): LensName {
  return LENS_NAMES.find((name) => name === view.lens) ?? openingLens(index);
}

/** The lens of a command that is given none: decoration where there is any. */
export function defaultLens(index: GraphIndex, select: string | undefined): LensName {
  const isDecorated = select === undefined ? index.graph.chains.length > 0 : chainFor(index, select) !== undefined;
  return isDecorated ? 'decoration' : 'dependencies';
}
