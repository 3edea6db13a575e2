import type { Diagnostic, GraphIndex, ProjectEvents, ProjectSummary } from '@di-explorer/core/graph';
import type { Change } from '@di-explorer/core/views';
import { create } from 'zustand';
import type { Backend } from '../data/backend.ts';
import { usePainted } from '../ui/use-painted.ts';

/** What has been loaded for the view. `follow-project.ts` keeps it current. */
export interface Session {
  backend?: Backend;
  /** Left out until the backend has listed them. */
  projects?: ProjectSummary[];
  project?: ProjectSummary;
  environment?: string;
  index?: GraphIndex;
  progress?: ProjectEvents['progress'];
  /** Where the kernel is in its build, while the graph is not yet confirmed. */
  kernelProgress?: ProjectEvents['kernel'];
  /** Why there is no graph, or no newer one. */
  error?: string;
  disconnected?: boolean;
  /** A newer graph that is not shown, since a file in it no longer parses. */
  held?: { index: GraphIndex; errors: Diagnostic[] };
  /** Counts the saves that left the graph as it was. They may still have changed the code. */
  saves?: number;
  /** The last graph that did not wait for the kernel. A save's changes count from it until the kernel has answered. */
  settled?: GraphIndex;
  /** What the last reload changed, by service id. */
  changes?: ReadonlyMap<string, Change>;
}

export const useSession = create<Session>(() => ({}));

/** The graph on screen. Lenses and the inspector are rendered only while there is one. */
export function useIndex(): GraphIndex {
  const index = useSession((session) => session.index);
  if (!index) throw new Error('No graph is loaded.');
  return index;
}

/** For what walks the whole graph: after a save it follows the rest of the page by a frame. */
export function usePaintedIndex(): GraphIndex {
  const index = useIndex();
  return usePainted(index) ?? index;
}
