import { GraphIndex } from '@di-explorer/core/graph';
import { cleanupOf } from '@di-explorer/core/views';
import { asText } from '../terminal/layout.ts';
import { cleanupLines } from '../terminal/use-text.ts';
import { cleanupJson } from './answer-json.ts';
import { EXIT, type ExitCode } from './exit.ts';
import { loadProject } from './load.ts';
import type { ProjectOptions } from './options.ts';
import { writeOutput } from './output.ts';

export async function cleanup(path: string, options: ProjectOptions & { format?: 'text' | 'json' }): Promise<ExitCode> {
  const { graph } = await loadProject(path, { ...options, code: true });
  const index = new GraphIndex(graph);
  const found = cleanupOf(index, graph.code);
  await writeOutput(
    asText(options.format === 'json' ? [JSON.stringify(cleanupJson(found), null, 2)] : cleanupLines(index, found)),
  );
  return EXIT.ok;
}
