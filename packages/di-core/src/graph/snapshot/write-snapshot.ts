import type { Graph } from '../types.ts';
import { redactGraph } from './allow-list.ts';
import { SNAPSHOT_FORMAT } from './snapshot-data.ts';
import { type Snapshot, snapshotSchema } from './snapshot-schema.ts';
import { subsetOf } from './subset.ts';

export interface SnapshotOptions {
  title?: string;
  note?: string;
  /** The explorer's URL hash. */
  view?: string;
  /** Keeps every literal, passwords included. */
  withValues?: boolean;
  /** Shares these ids, and what explains them, instead of the whole container. */
  only?: Iterable<string>;
}

/** These name things that exist only where the snapshot was taken. */
const LOCAL_VIEW_KEYS = /^(?:project|env|token)=/;

export function createSnapshot(graph: Graph, options: SnapshotOptions = {}): Snapshot {
  const { title, note, view = '', only } = options;
  const withValues = options.withValues && graph.snapshot?.values !== 'withheld';
  const safe = withValues ? graph : redactGraph(graph);
  // Parsing puts the keys in the schema's order, so equal graphs give equal bytes.
  return snapshotSchema.parse({
    format: SNAPSHOT_FORMAT,
    version: 1,
    title: title?.trim() || undefined,
    note: note?.trim() || undefined,
    view: view
      .replace(/^#/, '')
      .split('&')
      .filter((pair) => !LOCAL_VIEW_KEYS.test(pair))
      .join('&'),
    values: withValues ? 'kept' : 'withheld',
    scope: only ? 'view' : (graph.snapshot?.scope ?? 'container'),
    graph: only ? subsetOf(safe, only) : safe,
  } satisfies Snapshot);
}

/** JSON with one record a line, so that a committed snapshot gives a readable diff. */
export function snapshotJson({ graph, ...header }: Snapshot): string {
  const graphFields = fieldLines(graph, '    ').join(',\n');
  return `{\n${[...fieldLines(header, '  '), `  "graph": {\n${graphFields}\n  }`].join(',\n')}\n}\n`;
}

function fieldLines(record: object, indent: string): string[] {
  return Object.entries(record).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (name === 'code') return `${indent}"code": {\n${fieldLines(value, `${indent}  `).join(',\n')}\n${indent}}`;
    if (!Array.isArray(value) || value.length === 0) return `${indent}"${name}": ${JSON.stringify(value)}`;
    const records = value.map((item) => `${indent}  ${JSON.stringify(item)}`);
    return `${indent}"${name}": [\n${records.join(',\n')}\n${indent}]`;
  });
}
