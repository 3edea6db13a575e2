import type { FilterResult, Filters } from '@di-explorer/core/graph';
import { filtered, filtersOf } from '@di-explorer/core/views';
import { useShallow } from 'zustand/react/shallow';
import { useIndex } from './session.ts';
import { useView } from './view-store.ts';

export function useFilters(): Filters {
  return useView(useShallow(filtersOf));
}

export function useFiltered(): FilterResult {
  const index = useIndex();
  return useView((view) => filtered(index, view));
}
