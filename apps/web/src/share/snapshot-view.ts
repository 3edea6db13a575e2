import { formatView, parseView } from '@di-explorer/core/views';
import { useSession } from '../state/session.ts';
import { goToView, useView } from '../state/view-store.ts';

/** Opens each snapshot at the view it was taken in, unless the URL already names a view. */
export function followSnapshotViews(): void {
  useSession.subscribe(({ index }, before) => {
    const saved = index?.graph.snapshot?.view;
    const { project, env, ...rest } = useView.getState();
    if (saved && !before.index && formatView(rest) === '#')
      goToView({ ...parseView(saved), project, env }, { replace: true });
  });
}
