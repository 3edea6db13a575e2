import { perGraph } from '../per-graph.ts';
import { applyFilters, FACET_NAMES, type Filters } from '../query/filters.ts';
import { wordsOf } from '../query/pasted-name.ts';
import { filtersOf } from './filtered.ts';
import type { LensInput } from './lens.ts';

const applyFacets = perGraph(applyFilters);

export interface NameFilter {
  /** The services of this tag or parameter that show. */
  visibleFor(name: string): ReadonlySet<string>;
  /** Whether it is listed although none of its services shows. */
  keepsEmpty(name: string): boolean;
}

/** How the filters apply to tags and parameters: the text may match the name itself, or else a service. */
export function nameFilter({ index, view, visible }: LensInput): NameFilter {
  const words = wordsOf(view.text);
  const matches = (name: string): boolean => words.every((word) => name.toLowerCase().includes(word));
  const withoutText: Filters = { ...filtersOf(view), text: undefined };
  const byFacets = words.length === 0 ? visible : applyFacets(index, withoutText).ids;
  const hasFacets = FACET_NAMES.some((facet) => view[facet].length > 0);
  return {
    visibleFor: (name) => (matches(name) ? byFacets : visible),
    keepsEmpty: (name) => !hasFacets && matches(name),
  };
}
