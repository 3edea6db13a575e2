import type { z } from 'zod';
import { printable } from '../export/escape.ts';
import { graphSchema } from '../schema.ts';
import type { Graph } from '../types.ts';
import { parseJson } from './parse-json.ts';
import { SnapshotError } from './snapshot-error.ts';
import { jsonInHtml } from './snapshot-html.ts';
import { SNAPSHOT_FORMAT, snapshotSchema } from './snapshot-schema.ts';

const NEWEST_VERSION = 1;

/**
 * Opens a JSON or HTML snapshot, or the output of the `graph` command. What a snapshot says about itself is in the
 * graph's `snapshot` field. The text is not trusted: any fault throws a `SnapshotError`.
 */
export function readSnapshot(text: string): Graph {
  const content = text.trimStart();
  if (content === '') throw new SnapshotError('This is not a di-explorer snapshot: the file is empty.');
  if (!/^[<{[]/.test(content))
    throw new SnapshotError('This is not a di-explorer snapshot: it is neither JSON nor HTML.');
  const data = parseJson(content.startsWith('<') ? jsonInHtml(content) : text.replace(/^\ufeff/, ''));
  const graph = formatOf(data) === SNAPSHOT_FORMAT ? graphOfSnapshot(data) : validate(graphSchema, data);
  checkIds(graph);
  return graph;
}

function formatOf(data: unknown): string {
  const { format, version }: { format?: unknown; version?: unknown } = typeof data === 'object' ? (data ?? {}) : {};
  if (format !== SNAPSHOT_FORMAT && format !== graphSchema.shape.format.value) {
    const found = typeof format === 'string' ? `its format is ${quoted(format)}` : 'it has no "format" field';
    throw new SnapshotError(`This is not a di-explorer snapshot: ${found}.`);
  }
  if (typeof version === 'number' && version > NEWEST_VERSION) {
    throw new SnapshotError(
      `The snapshot has format version ${version}, and this release reads up to version ${NEWEST_VERSION}. Upgrade di-explorer to open it.`,
    );
  }
  return String(format);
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

function quoted(text: string): string {
  return `"${printable(text.length > 160 ? `${text.slice(0, 160)}…` : text)}"`;
}
