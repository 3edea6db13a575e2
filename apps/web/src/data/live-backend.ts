import {
  applyPatch,
  type Graph,
  type GraphPatch,
  type OpenRequest,
  type ProjectEvents,
  type ProjectSummary,
} from '@di-explorer/core/graph';
import { type Backend, messageOf } from './backend.ts';
import { request, requestJson } from './request.ts';
import { watchEvents } from './watch-events.ts';

function projectRoute(project: string, resource: string, query: Record<string, string> = {}): string {
  return `projects/${encodeURIComponent(project)}/${resource}?${new URLSearchParams(query)}`;
}

function open(path: string): Promise<ProjectSummary[]> {
  const body = JSON.stringify({ path } satisfies OpenRequest);
  return requestJson('projects', { method: 'POST', headers: { 'content-type': 'application/json' }, body });
}

/** By project id, so that they can be sent to a restarted server. */
const dropped = new Map<string, File>();

async function upload(file: File): Promise<ProjectSummary[]> {
  const opened = await requestJson<ProjectSummary[]>(`projects?${new URLSearchParams({ name: file.name })}`, {
    method: 'POST',
    headers: { 'content-type': 'application/octet-stream' },
    body: file,
  });
  for (const { id } of opened) dropped.set(id, file);
  return opened;
}

/** A restarted server has forgotten what the page opened, and may give a project's id to another of that name. */
async function findAgain({ id, path }: ProjectSummary, known: readonly ProjectSummary[]): Promise<string | undefined> {
  const isIt = (other: ProjectSummary): boolean => other.path === path && (path !== undefined || other.id === id);
  const listed = known.find(isIt);
  if (listed) return listed.id;
  if (path !== undefined) return (await open(path)).find(isIt)?.id;
  const file = dropped.get(id);
  if (!file) throw new Error('Drop the file on the page again.');
  return (await upload(file))[0]?.id;
}

const parsed = new Map<string, { etag: string; graph: WeakRef<Graph> }>();
/** The last patch that the server sent unasked. */
let pushed: (ProjectEvents['patch'] & { project: string }) | undefined;

export const liveBackend: Backend = {
  kind: 'live',
  open,

  projects: () => requestJson('projects'),

  async graph(project, env, signal, announced) {
    const route = projectRoute(project, 'graph', { env });
    const last = parsed.get(route);
    const held = last?.graph.deref();
    const offer = pushed?.project === project && pushed.environment === env ? pushed : undefined;
    if (held && offer && offer.since === last?.etag && offer.etag === announced) {
      const graph = applyPatch(held, offer.patch);
      parsed.set(route, { etag: offer.etag, graph: new WeakRef(graph) });
      return graph;
    }
    // Given the ETag of the graph that we hold, the server sends only what has changed since, where it still can.
    const asked = last && held ? projectRoute(project, 'graph', { env, since: last.etag }) : route;
    const response = await request(asked, { signal, cache: held ? 'no-store' : 'no-cache' });
    if (held && response.status === 204) return held;
    const body: Graph | GraphPatch = await response.json();
    const graph = body.format === 'di-explorer-patch' ? applyPatch(held as Graph, body) : body;
    const etag = response.headers.get('etag');
    const meanwhile = parsed.get(route);
    const unchanged = meanwhile?.etag === etag ? meanwhile.graph.deref() : undefined;
    if (unchanged) return unchanged;
    if (etag !== null) parsed.set(route, { etag, graph: new WeakRef(graph) });
    return graph;
  },

  variant(project, env, { revision, ignoreDump }, signal) {
    const query = { env, ...(revision !== undefined && { revision }), ...(ignoreDump && { ignoreDump: 'true' }) };
    return requestJson(projectRoute(project, 'graph', query), { signal });
  },

  commit: async (project, revision) =>
    (await requestJson<{ commit?: string }>(projectRoute(project, 'commit', { revision }))).commit,

  watch(project, listener) {
    const patch = (event: ProjectEvents['patch']): void => {
      pushed = { ...event, project: project.id };
    };
    return watchEvents(`/api/${projectRoute(project.id, 'events')}`, { ...listener, patch }, async () => {
      const known = await liveBackend.projects();
      const id = await findAgain(project, known).catch((error) => listener.gone?.(messageOf(error)));
      if (id && id !== project.id) listener.moved?.(id);
      return id === project.id;
    });
  },

  code: async (project, env) => (await requestJson<Pick<Graph, 'code'>>(projectRoute(project, 'code', { env }))).code,

  source: async (project, env, file) => (await request(projectRoute(project, 'source', { file, env }))).text(),

  folders: (path) => requestJson(path === undefined ? 'folders' : `folders?${new URLSearchParams({ path })}`),

  upload,
};
