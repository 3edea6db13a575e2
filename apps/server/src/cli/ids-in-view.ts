import {
  applyFilters,
  defaultLens,
  FACET_NAMES,
  type Filters,
  type GraphIndex,
  pictureOf,
} from '@di-explorer/core/graph';
import { UsageError } from './exit.ts';
import { LENSES } from './options.ts';

/** What a view shows, worked out with no browser: what its lens draws of its subject, less what its filters hide. */
export function idsInView(index: GraphIndex, view: URLSearchParams): string[] {
  const facets = Object.fromEntries([...FACET_NAMES, 'edge'].map((name) => [name, view.getAll(name)]));
  const { ids: passing } = applyFilters(index, { ...facets, text: view.get('text') ?? undefined } as Filters);
  const select = view.get('focus') ?? view.get('select') ?? undefined;
  const name = view.get('lens') ?? (select === undefined ? 'map' : defaultLens(index, select));
  const lens = LENSES.find((known) => known === name);
  if (!lens) throw new UsageError(`--only-view works with these lenses: ${LENSES.join(', ')}.`);
  if (lens === 'map') return [...passing];

  const { parts } = pictureOf(index, lens, { select, depth: Number(view.get('depth')) || undefined });
  const drawn = parts.flatMap(({ nodes }) => nodes.flatMap(({ service }) => service ?? []));
  return [...drawn.filter((id) => passing.has(id)), ...(select === undefined ? [] : [select])];
}
