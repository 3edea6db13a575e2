import { extname } from 'node:path';
import {
  defaultLens,
  GraphIndex,
  type Picture,
  type PictureLens,
  pictureDot,
  pictureMermaid,
  pictureSvg,
  placePicture,
  redactGraph,
} from '@di-explorer/core/graph';
import {
  formatCount,
  NODE_LIMIT,
  parseView,
  pictureOfView,
  unfolded,
  type View,
  viewWith,
} from '@di-explorer/core/views';
import { EXIT, type ExitCode, UsageError } from './exit.ts';
import { selection, withEvent } from './find-id.ts';
import { loadProject } from './load.ts';
import type { ProjectOptions } from './options.ts';
import { writeNotice, writeOutput } from './output.ts';
import { drawnLens, environmentOf, parseViewOption } from './view-option.ts';
import { writeFileAtomically } from './write-file.ts';

const WRITERS = {
  dot: pictureDot,
  mermaid: pictureMermaid,
  svg: (picture: Picture): string => pictureSvg(placePicture(picture)).svg,
};
const FORMAT_BY_EXTENSION = new Map<string, keyof typeof WRITERS>([
  ['.svg', 'svg'],
  ['.mmd', 'mermaid'],
  ['.mermaid', 'mermaid'],
]);
/** Mermaid's defaults, which GitHub and GitLab do not raise. */
const MERMAID_LIMITS = { edges: 500, characters: 50_000 };
/** The most nodes and edges that still make a usable file. Graphviz and Mermaid do their own layout, so they take more. */
const MAX_SIZE = { svg: 2000, dot: 100_000, mermaid: 100_000 };
/** Nobody can follow the lines of an SVG in which more nodes than this are linked in every direction. */
const MAX_MESH = NODE_LIMIT;

export interface ExportOptions extends ProjectOptions {
  format?: keyof typeof WRITERS;
  lens?: PictureLens;
  select?: string;
  depth?: number;
  view?: string;
  output?: string;
}

export async function exportPicture(path: string, options: ExportOptions): Promise<ExitCode> {
  const { output = '-', depth } = options;
  const format = options.format ?? FORMAT_BY_EXTENSION.get(extname(output).toLowerCase()) ?? 'dot';
  const given = parseViewOption(options.view);
  const { graph } = await loadProject(path, { ...options, env: options.env ?? environmentOf(given) });
  const index = new GraphIndex(redactGraph(graph));
  const { select, event } = selection(index, options.select);
  const fallback = depth === undefined ? defaultLens(index, select) : 'dependencies';
  const lens = options.lens ?? (given ? drawnLens(index, given, '--view') : fallback);
  const picture = usablePicture(
    index,
    withEvent(viewWith(given ?? parseView(''), { lens, select, depth }), event),
    format,
  );
  const text = WRITERS[format](picture);
  await (output === '-' ? writeOutput(text) : writeFileAtomically(output, text));

  const edges = picture.parts.reduce((sum, part) => sum + part.edges.length, 0);
  if (picture.parts.length === 0) {
    writeNotice(`The ${lens} lens has nothing to show${select === undefined ? '' : ` for "${select}"`}.`);
  } else if (format === 'mermaid' && (edges > MERMAID_LIMITS.edges || text.length > MERMAID_LIMITS.characters)) {
    writeNotice('This is more than Mermaid draws by default. Narrow it with --select, or use --format dot.');
  }
  return EXIT.ok;
}

function sizeOf({ parts }: Picture): number {
  return parts.reduce((sum, { nodes, edges }) => sum + nodes.length + edges.length, 0);
}

/** All of a view where that is usable, and otherwise as much as the page shows. */
function usablePicture(index: GraphIndex, view: View, format: keyof typeof WRITERS): Picture {
  const maxSize = MAX_SIZE[format];
  const whole = pictureOfView(index, unfolded(view));
  const isMesh = whole.parts.some(({ layout, nodes }) => layout?.kind === 'layered' && nodes.length > MAX_MESH);
  if (sizeOf(whole) <= maxSize && !(isMesh && format === 'svg')) return whole;
  const folded = pictureOfView(index, view);
  const cause = `The whole picture has ${formatCount(sizeOf(whole))} nodes and edges, which is too many to read`;
  const remedy = 'Narrow it with --select or --view.';
  if (sizeOf(folded) > maxSize) throw new UsageError(`${cause}. ${remedy}`);
  writeNotice(`${cause}, so it is folded. ${remedy}`);
  return folded;
}
