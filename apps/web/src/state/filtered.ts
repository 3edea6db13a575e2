import { applyFilters, FACET_NAMES, type FilterResult, type Filters, type GraphIndex } from '@di-explorer/core/graph';
import { useIndex } from './session.ts';
import type { ViewPatch } from './view.ts';
import { useView } from './view-store.ts';

const FILTER_KEYS = [...FACET_NAMES, 'edge', 'text'] as const;

export const NO_FILTERS: ViewPatch = Object.fromEntries(FILTER_KEYS.map((key) => [key, undefined]));

export function countFilters(filters: Filters): number {
  return FILTER_KEYS.flatMap((key) => filters[key] || []).length;
}

const latest = new WeakMap<GraphIndex, { key: string; result: FilterResult }>();

/** The nodes that pass the filters. The result keeps its identity until a filter changes. */
export function filtered(index: GraphIndex, filters: Filters): FilterResult {
  const key = JSON.stringify([filters.text, FACET_NAMES.map((facet) => filters[facet])]);
  const last = latest.get(index);
  if (last?.key === key) return last.result;
  const result = applyFilters(index, filters);
  latest.set(index, { key, result });
  return result;
}

export function useFiltered(): FilterResult {
  const index = useIndex();
  return useView((view) => filtered(index, view));
}
