import type { ProjectSummary } from '@di-explorer/core/graph';
import { parseView, patchView } from '@di-explorer/core/views';
import { refreshProjects } from './follow-project.ts';
import { goToView } from './view-store.ts';

/** Filters and a selection mean nothing in another project, so the view starts afresh. */
export function showProject(id: string): void {
  goToView(patchView(parseView(''), { project: id }));
}

/** Shows the first of the projects that the backend has just opened. */
export async function showOpened([first]: ProjectSummary[]): Promise<void> {
  await refreshProjects();
  if (first) showProject(first.id);
}
