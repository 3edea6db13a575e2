import type { GraphIndex } from '@di-explorer/core/graph';
import { lensNameOf, type View, type ViewPatch } from '@di-explorer/core/views';
import { setView, useView } from '../state/view-store.ts';
import { PAGE_LENSES } from './index.ts';
import type { PageLens } from './lens.ts';

/** A lens of the page alone, such as Compare, or else the one that the core opens. */
export function activeLens(view: View, index: GraphIndex): PageLens | undefined {
  const withId = (name: string | undefined): PageLens | undefined => PAGE_LENSES.find(({ id }) => id === name);
  return withId(view.lens) ?? withId(lensNameOf(index, view));
}

/** Opens a lens on the selected service, without what the other lenses had set. */
export function lensPatch(id: string, extra?: ViewPatch['extra']): ViewPatch {
  const keys = PAGE_LENSES.flatMap((lens) => (lens.id === id ? [] : (lens.keys ?? [])));
  const dropped = Object.fromEntries(keys.map((key) => [key, undefined]));
  return { lens: id, focus: undefined, open: [], extra: { ...dropped, ...extra } };
}

/** Selects a service, in the open lens if that has anything to show for it. */
export function servicePatch(view: View, index: GraphIndex, id: string): ViewPatch {
  const covered = activeLens(view, index)?.covers?.(index, id) ?? true;
  return { ...(covered ? { focus: undefined, open: [] } : lensPatch('dependencies')), select: id };
}

/** A pick in the list or the search. */
export function pickService(index: GraphIndex, id: string): void {
  const view = useView.getState();
  const pick = activeLens(view, index)?.pick;
  if (pick) pick(index, id);
  else setView(servicePatch(view, index, id));
}
