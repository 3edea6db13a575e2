import type { GraphIndex } from '@di-explorer/core/graph';
import type { View, ViewPatch } from '../state/view.ts';
import { LENSES } from './index.ts';
import type { Lens } from './lens.ts';

/** With no lens in the URL, the page opens on the decoration chains, or on the map where there are none. */
export function activeLens(view: View, index: GraphIndex): Lens | undefined {
  const fallback = index.graph.chains.length > 0 ? 'decoration' : 'map';
  return LENSES.find(({ id }) => id === view.lens) ?? LENSES.find(({ id }) => id === fallback) ?? LENSES[0];
}

/** Opens a lens on the selected service, without what the other lenses had set. */
export function lensPatch(id: string, extra?: ViewPatch['extra']): ViewPatch {
  const keys = LENSES.flatMap((lens) => (lens.id === id ? [] : (lens.keys ?? [])));
  const dropped = Object.fromEntries(keys.map((key) => [key, undefined]));
  return { lens: id, focus: undefined, open: [], extra: { ...dropped, ...extra } };
}

/** Selects a service, in the open lens if that has anything to show for it. */
export function servicePatch(view: View, index: GraphIndex, id: string): ViewPatch {
  const covered = activeLens(view, index)?.covers?.(index, id) ?? true;
  return { ...(covered ? { focus: undefined, open: [] } : lensPatch('dependencies')), select: id };
}
