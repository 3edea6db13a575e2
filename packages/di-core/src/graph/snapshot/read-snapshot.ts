import type { z } from 'zod';
import { graphSchema } from '../schema.ts';
import type { Graph } from '../types.ts';
import { SNAPSHOT_FORMAT, snapshotData } from './snapshot-data.ts';
import { quoted, SnapshotError } from './snapshot-error.ts';
import { snapshotSchema } from './snapshot-schema.ts';

/**
 * Opens a JSON or HTML snapshot, or the output of the `graph` command. What a snapshot says about itself is in the
 * graph's `snapshot` field. The text is not trusted: any fault throws a `SnapshotError`.
 */
export function readSnapshot(text: string): Graph {
  const data = snapshotData(text);
  const graph = data.format === SNAPSHOT_FORMAT ? graphOfSnapshot(data) : validate(graphSchema, data);
  checkIds(graph);
  return graph;
}

function graphOfSnapshot(data: unknown): Graph {
  const { graph, title, note, view, values, scope } = validate(snapshotSchema, data);
  return { ...graph, snapshot: { title, note, view, values, scope } };
}

function validate<T>(schema: z.ZodType<T>, data: unknown): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [{ path, message } = { path: [], message: 'Invalid input' }] = result.error.issues;
  const place = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join('');
  throw new SnapshotError(`The snapshot is damaged at ${quoted(place.slice(1))}. ${message}.`);
}

/** What the schema cannot say, and every view relies on. */
function checkIds({ nodes, edges, chains }: Graph): void {
  const ids = new Set<string>();
  for (const { id } of nodes) {
    if (ids.has(id)) throw new SnapshotError(`The snapshot is damaged: it has two nodes with the id ${quoted(id)}.`);
    ids.add(id);
  }
  const expectNode = (id: string, user: string): void => {
    if (!ids.has(id))
      throw new SnapshotError(`The snapshot is damaged: ${user} names ${quoted(id)}, which is not a node.`);
  };
  for (const { from, to } of edges) for (const end of [from, to]) expectNode(end, 'an edge');
  for (const { layers } of chains) for (const { service } of layers) expectNode(service, 'a chain');
}
