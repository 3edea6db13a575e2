// Recognises a snapshot without the schema library, whose loading would slow down every command's start.
import { unpack } from './packed-data.ts';
import { parseJson } from './parse-json.ts';
import { quoted, SnapshotError } from './snapshot-error.ts';

export const SNAPSHOT_FORMAT = 'di-explorer-snapshot';
const GRAPH_FORMAT = 'di-explorer-graph';
const NEWEST_VERSION = 1;

/** The ids of the elements that hold the data and the explorer in an HTML snapshot. */
export const SNAPSHOT_ELEMENTS = {
  data: 'di-explorer-snapshot',
  script: 'di-explorer-script',
  style: 'di-explorer-style',
} as const;

const DATA_START = new RegExp(`<script [^<>]{0,80}id="${SNAPSHOT_ELEMENTS.data}"[^<>]{0,80}>`);

/** Has a format and a version that we read. The rest is not checked yet. */
export interface SnapshotData {
  format: string;
  project?: { environment?: unknown } | null;
  graph?: Pick<SnapshotData, 'project'> | null;
}

export function snapshotData(text: string): SnapshotData {
  const content = text.trimStart();
  if (content === '') throw foreign('the file is empty');
  if (!/^[<{[]/.test(content)) throw foreign('it is neither JSON nor HTML');
  const data = parseJson(content.startsWith('<') ? jsonInHtml(content) : text.replace(/^\ufeff/, ''));

  const { format, version }: { format?: unknown; version?: unknown } = typeof data === 'object' ? (data ?? {}) : {};
  if (format !== SNAPSHOT_FORMAT && format !== GRAPH_FORMAT) {
    throw foreign(typeof format === 'string' ? `its format is ${quoted(format)}` : 'it has no "format" field');
  }
  if (typeof version === 'number' && version > NEWEST_VERSION) {
    throw new SnapshotError(
      `The snapshot has format version ${version}, and this release reads up to version ${NEWEST_VERSION}. Upgrade di-explorer to open it.`,
    );
  }
  return data as SnapshotData;
}

/** The page is searched as text: nothing in it is parsed or run. */
function jsonInHtml(html: string): string {
  const tag = DATA_START.exec(html);
  if (!tag && !html.includes('<meta name="generator" content="di-explorer">')) {
    throw foreign('the page holds no snapshot data');
  }
  const start = tag ? tag.index + tag[0].length : html.length;
  const end = html.indexOf('</script>', start);
  if (end < 0)
    throw new SnapshotError('The snapshot is cut off: the file ends before its data does. Ask for it again.');
  return unpack(html.slice(start, end));
}

function foreign(cause: string): SnapshotError {
  return new SnapshotError(`This is not a di-explorer snapshot: ${cause}.`);
}
