import { EXIT, type ExitCode } from './exit.ts';
import { type LoadOptions, loadProject } from './load.ts';
import { writeOutput } from './output.ts';

/** Succeeds for a broken container too: its problems are part of the graph. */
export async function graph(path: string, options: LoadOptions): Promise<ExitCode> {
  const compiled = await loadProject(path, options);
  await writeOutput(process.stdout.isTTY ? JSON.stringify(compiled.graph, null, 2) : compiled.json);
  await writeOutput('\n');
  return EXIT.ok;
}
