import type { Source } from '@di-explorer/core/graph';
import { create } from 'zustand';

/** The location whose excerpt is open. */
export const useShownSource = create<{ source?: Source }>(() => ({}));

/** Opens the excerpt around a location; `undefined` closes it. */
export function showSource(source: Source | undefined): void {
  useShownSource.setState({ source });
}
