import { type Graph, type ProjectSummary, readSnapshot, SNAPSHOT_ELEMENTS } from '@di-explorer/core/graph';
import type { Backend } from './backend.ts';

/** The backend of an HTML snapshot, or `undefined` where the page is none. It opens dropped snapshots too. */
export function embeddedBackend(): Backend | undefined {
  const data = document.getElementById(SNAPSHOT_ELEMENTS.data);
  if (!data) return undefined;
  const opened: { summary: ProjectSummary; graph: Graph }[] = [];

  function open(text: string, name?: string): ProjectSummary {
    const graph = readSnapshot(text);
    const id = opened.length === 0 ? 'snapshot' : `snapshot-${opened.length + 1}`;
    const summary = {
      id,
      name: name ?? graph.project.name,
      kind: 'snapshot',
      environments: [graph.project.environment],
    };
    opened.push({ summary, graph });
    return summary;
  }

  return {
    kind: 'snapshot',
    async projects() {
      if (opened.length === 0) open(data.outerHTML);
      return opened.map(({ summary }) => summary);
    },
    async graph(project) {
      const graph = opened.find(({ summary }) => summary.id === project)?.graph;
      if (!graph) throw new Error('That snapshot is no longer open. Drop it on this page again.');
      return graph;
    },
    upload: async (file) => [open(await textOf(file), file.name)],
  };
}

/** PowerShell's `>` writes UTF-16. */
async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder({ 255: 'utf-16le', 254: 'utf-16be' }[bytes[0] ?? 0]).decode(bytes);
}
