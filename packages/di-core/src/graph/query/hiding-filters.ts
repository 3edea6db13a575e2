import type { GraphIndex } from '../graph-index.ts';
import { applyFilters, FACET_NAMES, type FacetName, type Filters } from './filters.ts';

const NONE: Filters = { visibility: [], kind: [], flag: [], provider: [], tag: [], namespace: [], file: [], edge: [] };

/** The filters that an id does not pass. */
export function filtersHiding(index: GraphIndex, filters: Filters, id: string): (FacetName | 'text')[] {
  const isSet = (name: FacetName | 'text'): boolean => Boolean(filters[name]?.length);
  const hides = (name: FacetName | 'text'): boolean =>
    !applyFilters(index, { ...NONE, [name]: filters[name] }).ids.has(id);
  return index.nodes.has(id) ? [...FACET_NAMES, 'text' as const].filter(isSet).filter(hides) : [];
}
