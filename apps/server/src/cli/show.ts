import { GraphIndex } from '@di-explorer/core/graph';
import { coverageLines } from '../terminal/coverage-text.ts';
import { asText } from '../terminal/layout.ts';
import { serviceLines } from '../terminal/service-text.ts';
import { EXIT, type ExitCode } from './exit.ts';
import { findId, noSuchId } from './find-id.ts';
import { loadProject } from './load.ts';
import type { ProjectOptions } from './options.ts';
import { writeNotice, writeOutput } from './output.ts';

export async function show(path: string, typed: string, options: ProjectOptions): Promise<ExitCode> {
  const index = new GraphIndex((await loadProject(path, options)).graph);
  const id = findId(index, typed);
  if (id === undefined) {
    writeNotice(noSuchId(index, typed));
    return EXIT.finding;
  }
  const coverage = coverageLines(index.graph);
  await writeOutput(asText([...serviceLines(index, id), ...(coverage.length > 0 ? ['', ...coverage] : [])]));
  return index.nodes.get(id)?.kind === 'missing' ? EXIT.finding : EXIT.ok;
}
