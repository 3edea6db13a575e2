import { GraphIndex, listPasses, shortClassName } from '@di-explorer/core/graph';
import { asText } from '../terminal/layout.ts';
import { passLines, passListLines } from '../terminal/passes-text.ts';
import { EXIT, type ExitCode, UsageError } from './exit.ts';
import { loadProject } from './load.ts';
import type { ProjectOptions } from './options.ts';
import { writeNotice, writeOutput } from './output.ts';

/** Lists the extensions and passes of the real build, or tells what the one with this class did. */
export async function passes(
  path: string,
  name: string | undefined,
  options: ProjectOptions & { format: 'text' | 'json' },
): Promise<ExitCode> {
  const { graph } = await loadProject(path, options);
  if (!graph.passes && !graph.project.kernel)
    throw new UsageError('Only the real kernel knows what its passes do. Add --php, such as "--php php".');
  const wanted = name?.replace(/^\\/, '').toLowerCase();
  const found = listPasses(graph).filter(
    (pass) =>
      wanted === undefined || [pass.class, shortClassName(pass.class)].some((it) => it.toLowerCase() === wanted),
  );
  if (found.length === 0 && graph.passes && name !== undefined) {
    writeNotice(`No extension or pass "${name}" ran. Leave the name out to list them.`);
    return EXIT.finding;
  }
  const index = new GraphIndex(graph);
  const lines = (): string[] =>
    name === undefined
      ? passListLines(index, found)
      : found.flatMap((pass) => ['', ...passLines(index, pass)]).slice(1);
  await writeOutput(options.format === 'json' ? `${JSON.stringify(found, null, 2)}\n` : asText(lines()));
  return graph.project.kernel?.status === 'confirmed' ? EXIT.ok : EXIT.finding;
}
