import type { FilterResult } from '@di-explorer/core/graph';
import { filtered } from '@di-explorer/core/views';
import { useIndex } from './session.ts';
import { useView } from './view-store.ts';

export function useFiltered(): FilterResult {
  const index = useIndex();
  return useView((view) => filtered(index, view));
}
