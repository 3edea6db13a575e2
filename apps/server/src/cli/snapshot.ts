import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import {
  createSnapshot,
  defaultLens,
  GraphIndex,
  type PageAssets,
  snapshotHtml,
  snapshotJson,
} from '@di-explorer/core/graph';
import {
  formatView,
  idsInView,
  lensInput,
  parseView,
  plural,
  subjectOf,
  type View,
  viewWith,
} from '@di-explorer/core/views';
import { PAGE_FOLDER } from '../package-paths.ts';
import { EXIT, type ExitCode, UsageError } from './exit.ts';
import { selection, withEvent } from './find-id.ts';
import { loadProject } from './load.ts';
import type { ProjectOptions } from './options.ts';
import { writeNotice, writeOutput } from './output.ts';
import { drawnLens, environmentOf, parseViewOption } from './view-option.ts';
import { writeFileAtomically } from './write-file.ts';

export interface SnapshotCommandOptions extends ProjectOptions {
  output: string;
  title?: string;
  note?: string;
  view?: string;
  lens?: string;
  select?: string;
  onlyView?: boolean;
  withValues?: boolean;
}

export async function snapshot(path: string, options: SnapshotCommandOptions): Promise<ExitCode> {
  const { output, lens, withValues } = options;
  const isHtml = /^\.html?$/i.test(extname(output));
  if (!isHtml && output !== '-' && extname(output).toLowerCase() !== '.json') {
    throw new UsageError(`"${output}" must end in .json or .html.`);
  }
  const given = parseViewOption(options.view);
  const { graph } = await loadProject(path, { ...options, code: true, env: options.env ?? environmentOf(given) });
  const index = new GraphIndex(graph);
  const { select, event } = selection(index, options.select);
  const asked = withEvent(viewWith(given ?? parseView(graph.snapshot?.view ?? ''), { lens, select }), event);
  const view = options.onlyView ? withLens(index, asked) : asked;

  const taken = createSnapshot(graph, {
    title: options.title ?? graph.snapshot?.title,
    note: options.note ?? graph.snapshot?.note,
    view: formatView(view),
    only: options.onlyView ? idsInView(lensInput(index, view)) : undefined,
    withValues,
  });
  const text = isHtml ? snapshotHtml(taken, pageAssets()) : snapshotJson(taken);
  await (output === '-' ? writeOutput(text) : writeFileAtomically(output, text));

  const size = `${plural(taken.graph.nodes.length, 'id')}, ${Math.ceil(Buffer.byteLength(text) / 1000)} kB`;
  const values =
    taken.values === 'kept' ? 'It holds every literal value, passwords included.' : 'Literal values are withheld.';
  writeNotice(`Wrote ${output === '-' ? 'the snapshot' : output} (${size}). ${values}`);
  return EXIT.ok;
}

/** Names the lens that decides what is kept, so that the snapshot opens in it. */
function withLens(index: GraphIndex, view: View): View {
  const subject = subjectOf(view);
  const lens = view.lens ?? (subject === undefined ? 'map' : defaultLens(index, subject));
  return { ...view, lens: drawnLens(index, { ...view, lens }, '--only-view') };
}

/** The page is built as one script and one style sheet. */
function pageAssets(): PageAssets {
  const folder = join(PAGE_FOLDER, 'assets');
  const html = readFileSync(join(PAGE_FOLDER, 'index.html'), 'utf8');
  const read = (extension: string): string => {
    // A build that is restored from turbo's cache leaves the assets of other builds in place.
    const name = readdirSync(folder).find((file) => extname(file) === extension && html.includes(file));
    if (name === undefined) throw new UsageError('The page is not built. Run "npm run build".');
    return readFileSync(join(folder, name), 'utf8');
  };
  return { script: read('.js'), style: read('.css') };
}
