import { type LensInput, lensInput } from '@di-explorer/core/views';
import { useMemo } from 'react';
import { useIndex } from '../state/session.ts';
import { useView } from '../state/view-store.ts';

export function useLensInput(): LensInput {
  const index = useIndex();
  const view = useView();
  return useMemo(() => lensInput(index, view), [index, view]);
}
