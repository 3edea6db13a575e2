import type { GraphIndex } from '../graph-index.ts';
import { perGraph } from '../per-graph.ts';
import { applyFilters, FACET_NAMES, type FilterResult, type Filters } from '../query/filters.ts';

import type { ViewPatch } from './view.ts';

const FILTER_KEYS = [...FACET_NAMES, 'edge', 'text'] as const;

export const NO_FILTERS: ViewPatch = Object.fromEntries(FILTER_KEYS.map((key) => [key, undefined]));

export function countFilters(filters: Filters): number {
  return FILTER_KEYS.flatMap((key) => filters[key] || []).length;
}

/** A view without all that is no filter. */
export function filtersOf({ visibility, kind, flag, provider, tag, namespace, file, edge, text }: Filters): Filters {
  return { visibility, kind, flag, provider, tag, namespace, file, edge, text };
}

/** The unfiltered result is kept apart, since every other one ends in it. */
const [applyOnce, applyNone] = [perGraph(applyFilters), perGraph(applyFilters)];

/** The nodes that pass the filters. The result keeps its identity until a filter changes. */
export function filtered(index: GraphIndex, filters: Filters): FilterResult {
  return (countFilters(filters) === 0 ? applyNone : applyOnce)(index, filtersOf(filters));
}

/** The note in a scene for the nodes that filters hide. */
export function hiddenByFilters(count: number): { count: number; reason: string; action: ViewPatch } {
  return { count, reason: 'hidden by filters', action: NO_FILTERS };
}
