import { useMemo } from 'react';
import { filtered } from '../state/filtered.ts';
import { useIndex } from '../state/session.ts';
import { useView } from '../state/view-store.ts';
import type { LensInput } from './lens.ts';

export function useLensInput(): LensInput {
  const index = useIndex();
  const view = useView();
  return useMemo(() => ({ index, view, visible: filtered(index, view).ids }), [index, view]);
}
