import { useEffect, useState } from 'react';
import { useSession } from '../state/session.ts';

/** No event tells of a commit. */
const COMMIT_POLL_MS = 2000;

/** Counts the changes of the other side: its saves, or the commits that move its revision. */
export function useBaseChanges(project: string | undefined, revision: string | undefined): number {
  const backend = useSession((session) => session.backend);
  const other = useSession((session) => session.projects?.find(({ id }) => id === (project ?? session.project?.id)));
  const [changes, setChanges] = useState(0);

  useEffect(() => {
    const count = (): void => setChanges((before) => before + 1);
    if (!backend || !other) return undefined;
    if (revision === undefined) return backend.watch?.(other, { changed: count, failed: count });
    let known: { commit: string | undefined } | undefined;
    const look = async (): Promise<void> => {
      if (document.hidden) return;
      const now = await backend.commit?.(other.id, revision).catch(() => known?.commit);
      if (known && known.commit !== now) count();
      known = { commit: now };
    };
    void look();
    const timer = setInterval(look, COMMIT_POLL_MS);
    return () => clearInterval(timer);
  }, [backend, other, revision]);
  return changes;
}
