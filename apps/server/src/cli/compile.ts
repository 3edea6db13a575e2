import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { generateContainer } from '@di-explorer/core/projects';
import { asText } from '../terminal/layout.ts';
import { problemLines } from '../terminal/problem-text.ts';
import { EXIT, type ExitCode, UsageError } from './exit.ts';
import { findOneProject } from './load.ts';
import type { ProjectOptions } from './options.ts';
import { writeNotice } from './output.ts';
import { writeFileAtomically } from './write-file.ts';

/** With errors, nothing is written and an earlier module stays as it was. */
export async function compile(path: string, options: ProjectOptions & { output: string }): Promise<ExitCode> {
  const { env, output } = options;
  if (!/(?<!\.d)\.m?ts$/i.test(output))
    throw new UsageError(`The module is TypeScript, so "${output}" must end in .ts.`);
  const project = findOneProject(path);
  const { code, diagnostics } = await generateContainer(project, output, { environment: env, with: options.with });
  const problems = diagnostics.filter((it) => it.severity !== 'info' || it.code === 'not-evaluated');
  if (problems.length > 0)
    process.stderr.write(asText(problems.flatMap((it) => problemLines(it, project.root, undefined))));
  if (code === undefined) return EXIT.finding;
  // If the folder cannot be made, writing the file says why.
  await mkdir(dirname(output), { recursive: true }).catch(() => {});
  await writeFileAtomically(output, code);
  writeNotice(`Wrote ${output}.`);
  return EXIT.ok;
}
