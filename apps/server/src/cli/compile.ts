import { mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type GeneratedContainer, generateContainer, type Project } from '@di-explorer/core/projects';
import { asText } from '../terminal/layout.ts';
import { problemLines } from '../terminal/problem-text.ts';
import { watchInputs } from './compile-watch.ts';
import { EXIT, type ExitCode, UsageError } from './exit.ts';
import { findOneProject } from './load.ts';
import type { ProjectOptions } from './options.ts';
import { writeNotice } from './output.ts';
import { writeFileAtomically } from './write-file.ts';

interface CompileOptions extends ProjectOptions {
  output: string;
  check?: boolean;
  watch?: boolean;
  poll?: boolean;
}

/** With errors, nothing is written and an earlier module stays as it was. */
export async function compile(path: string, options: CompileOptions): Promise<ExitCode> {
  const { output } = options;
  if (!/(?<!\.d)\.m?ts$/i.test(output))
    throw new UsageError(`The module is TypeScript, so "${output}" must end in .ts.`);
  const project = findOneProject(path);
  if (options.watch) {
    await watchInputs(project, options, async () => {
      const generated = await generate(project, options);
      await write(output, generated.code);
      return generated;
    });
    return EXIT.ok;
  }
  const { code } = await generate(project, options);
  return options.check ? check(output, code) : write(output, code);
}

async function generate(project: Project, options: CompileOptions): Promise<GeneratedContainer> {
  const generated = await generateContainer(project, options.output, { environment: options.env, with: options.with });
  const problems = generated.diagnostics.filter((it) => it.severity !== 'info' || it.code === 'not-evaluated');
  if (problems.length > 0)
    process.stderr.write(asText(problems.flatMap((it) => problemLines(it, project.root, undefined))));
  return generated;
}

/** A module that is up to date is left alone, so that whatever watches it does not restart. */
async function write(output: string, code: string | undefined): Promise<ExitCode> {
  if (code === undefined) return EXIT.finding;
  if ((await readModule(output)) === code) {
    writeNotice(`${output} is up to date.`);
    return EXIT.ok;
  }
  // If the folder cannot be made, writing the file says why.
  await mkdir(dirname(output), { recursive: true }).catch(() => {});
  await writeFileAtomically(output, code);
  writeNotice(`Wrote ${output}.`);
  return EXIT.ok;
}

async function check(output: string, code: string | undefined): Promise<ExitCode> {
  if (code === undefined) return EXIT.finding;
  const present = await readModule(output);
  const fault = present === undefined ? 'does not exist' : 'is out of date';
  writeNotice(present === code ? `${output} is up to date.` : `${output} ${fault}. Run the command without --check.`);
  return present === code ? EXIT.ok : EXIT.finding;
}

/** Git may have changed the line ends on the way to this machine. */
async function readModule(path: string): Promise<string | undefined> {
  return (await readFile(path, 'utf8').catch(() => undefined))?.replaceAll('\r\n', '\n');
}
