import { CircleAlert, FolderOpen, FolderSearch, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { showOpenDialog } from '../projects/open-dialog.tsx';
import { refreshProjects } from '../state/follow-project.ts';
import { showProject } from '../state/open-project.ts';
import { useSession } from '../state/session.ts';
import { useView } from '../state/view-store.ts';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { progressText } from './progress.tsx';

/** Takes the place of the workspace while there is no graph to show. */
export function NoGraph(): ReactNode {
  const { backend, projects, project, environment, error, progress } = useSession();
  const wanted = useView((view) => view.project);
  const open = backend?.folders && (
    <Button icon={FolderOpen} onClick={showOpenDialog}>
      Open a project…
    </Button>
  );
  const way = (label: string, go: () => void): ReactNode => (
    <>
      <Button variant="primary" onClick={go}>
        {label}
      </Button>
      {open}
    </>
  );

  if (error !== undefined) {
    const title = project ? `${project.name} (${environment}) could not be read` : 'The projects could not be listed';
    return (
      <EmptyState icon={CircleAlert} title={title} action={way('Try again', refreshProjects)}>
        <p role="alert">{error}</p>
      </EmptyState>
    );
  }
  if (projects && !project) {
    const [first] = projects;
    return (
      <EmptyState
        icon={FolderSearch}
        title={wanted === undefined ? 'No project is open' : `The project “${wanted}” is not open`}
        action={first ? way(`Show ${first.name}`, () => showProject(first.id)) : open}
      >
        Open its folder, or drop a service file, a debug dump or a snapshot here.
      </EmptyState>
    );
  }
  return (
    <div className="loading" role="status">
      <EmptyState icon={LoaderCircle} title={project ? `Opening ${project.name}` : 'Loading'}>
        {progress ? progressText(progress) : 'One moment…'}
      </EmptyState>
    </div>
  );
}
