import { formatView, parseView, patchView, type View, type ViewPatch } from '@di-explorer/core/views';
import { create } from 'zustand';

export const useView = create<View>(() => parseView(''));

/** Makes the view follow the URL. `initialHash` is the view to start in when the URL names none. */
export function followLocation(initialHash = ''): void {
  const read = (): void => useView.setState(parseView(location.hash || initialHash), true);
  window.addEventListener('popstate', read);
  read();
}

/** With `replace`, as for typing, Back skips the step. */
export function goToView(view: View, { replace = false } = {}): void {
  const hash = formatView(view);
  if (hash === formatView(useView.getState())) return;
  // A bare '#' reads back as no hash at all, which would mean the initial view.
  history[replace ? 'replaceState' : 'pushState'](null, '', hash === '#' ? '#lens=' : hash);
  useView.setState(view, true);
}

/** Changes some of the view, and keeps the rest. */
export function setView(patch: ViewPatch, options?: { replace?: boolean }): void {
  goToView(patchView(useView.getState(), patch), options);
}
