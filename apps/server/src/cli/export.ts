import { extname } from 'node:path';
import {
  defaultLens,
  GraphIndex,
  type Picture,
  type PictureLens,
  pictureDot,
  pictureMermaid,
  pictureOf,
  pictureSvg,
  placePicture,
  redactGraph,
} from '@di-explorer/core/graph';
import { EXIT, type ExitCode } from './exit.ts';
import { selectedId } from './find-id.ts';
import { loadProject } from './load.ts';
import type { ProjectOptions } from './options.ts';
import { writeNotice, writeOutput } from './output.ts';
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

export interface ExportOptions extends ProjectOptions {
  format?: keyof typeof WRITERS;
  lens?: PictureLens;
  select?: string;
  depth?: number;
  output?: string;
}

export async function exportPicture(path: string, options: ExportOptions): Promise<ExitCode> {
  const { output = '-', depth } = options;
  const format = options.format ?? FORMAT_BY_EXTENSION.get(extname(output).toLowerCase()) ?? 'dot';
  const index = new GraphIndex(redactGraph((await loadProject(path, options)).graph));
  const select = selectedId(index, options.select);
  const lens = options.lens ?? (depth === undefined ? defaultLens(index, select) : 'dependencies');
  const picture = pictureOf(index, lens, { select, depth });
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
