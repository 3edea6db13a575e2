import type { ProjectSummary } from '@di-explorer/core/graph';
import { type Backend, messageOf } from '../data/backend.ts';
import { receiveGraph } from './reload.ts';
import { useSession } from './session.ts';
import { setView, useView } from './view-store.ts';

let stopFollowing: (() => void) | undefined;

/** Loads one graph and keeps it current. Returns the function that stops. */
function follow(backend: Backend, project: ProjectSummary, environment: string): () => void {
  let loading: AbortController | undefined;
  let loaded = false;

  async function load(etag?: string): Promise<void> {
    loading?.abort();
    loading = new AbortController();
    const { signal } = loading;
    try {
      const graph = await backend.graph(project.id, environment, signal, etag);
      if (signal.aborted) return;
      useSession.setState(({ index, settled }) => ({
        ...receiveGraph(index, graph, settled),
        progress: undefined,
        kernelProgress: undefined,
        error: undefined,
      }));
    } catch (error) {
      if (!signal.aborted) useSession.setState({ progress: undefined, error: messageOf(error) });
    }
    loaded = true;
  }

  function ours<T extends { environment: string }>(handle: (event: T) => void): (event: T) => void {
    return (event) => event.environment === environment && handle(event);
  }

  const stopWatching = backend.watch?.(project, {
    ready({ project: current }) {
      useSession.setState({ project: current, disconnected: false });
      if (loaded) void load();
    },
    changed: ours(({ etag }) => load(etag)),
    progress: ours((progress) => useSession.setState({ progress })),
    kernel: ours((kernelProgress) => useSession.setState({ kernelProgress })),
    unchanged: ours(() => useSession.setState(({ saves = 0 }) => ({ progress: undefined, saves: saves + 1 }))),
    failed: ours(({ message }) => useSession.setState({ progress: undefined, error: message })),
    async moved(id) {
      // The old id may now be another project's, so the view changes before anything is loaded.
      useSession.setState({ projects: await backend.projects().catch(() => useSession.getState().projects) });
      setView({ project: id }, { replace: true });
    },
    gone: (reason) =>
      useSession.setState({ disconnected: false, error: `The server has restarted without this project. ${reason}` }),
    lost: () => useSession.setState({ progress: undefined, disconnected: true }),
  });
  void load();

  return () => {
    loading?.abort();
    stopWatching?.();
  };
}

function followView(): void {
  const view = useView.getState();
  const session = useSession.getState();
  const { backend, projects } = session;
  if (!backend || !projects) return;
  const project = view.project === undefined ? projects[0] : projects.find(({ id }) => id === view.project);
  const environment = project && (view.env ?? project.environments[0] ?? 'dev');
  if (project?.id === session.project?.id && environment === session.environment) return;

  stopFollowing?.();
  useSession.setState({ backend, projects, project, environment }, true);
  stopFollowing = project && environment ? follow(backend, project, environment) : undefined;
}

/** Lists the backend's projects again, and loads the one in view afresh if it has no graph. */
export async function refreshProjects(): Promise<void> {
  const { backend, index } = useSession.getState();
  try {
    const projects = await backend?.projects();
    useSession.setState(index ? { projects } : { projects, project: undefined, error: undefined });
    followView();
  } catch (error) {
    useSession.setState({ error: messageOf(error) });
  }
}

export function startSession(backend: Backend): void {
  useSession.setState({ backend });
  useView.subscribe(followView);
  void refreshProjects();
}
