import { chainFor } from '../explain/chain.ts';
import type { GraphIndex } from '../graph-index.ts';
import { aliases } from './aliases/aliases.ts';
import { decoration } from './decoration/decoration.ts';
import { dependencies } from './dependencies/dependencies.ts';
import { events } from './events/events.ts';
import { inheritance } from './inheritance/inheritance.ts';
import type { Lens } from './lens.ts';
import { LENS_NAMES, type LensName } from './lens-names.ts';
import { map } from './map/map.ts';
import { parameters } from './parameters/parameters.ts';
import { tags } from './tags/tags.ts';
import type { View } from './view.ts';

export const LENSES: Record<LensName, Lens> = {
  map,
  decoration,
  inheritance,
  aliases,
  dependencies,
  events,
  tags,
  parameters,
};

/** The lens that a view names. With none, the page opens on the decoration chains, or on the map where there are none. */
export function lensNameOf(index: GraphIndex, view: View): LensName {
  return LENS_NAMES.find((name) => name === view.lens) ?? (index.graph.chains.length > 0 ? 'decoration' : 'map');
}

/** The lens of a command that is given none: decoration where there is any. */
export function defaultLens(index: GraphIndex, select: string | undefined): LensName {
  const isDecorated = select === undefined ? index.graph.chains.length > 0 : chainFor(index, select) !== undefined;
  return isDecorated ? 'decoration' : 'dependencies';
}
