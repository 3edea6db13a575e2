import { readFileSync } from 'node:fs';
import { countServices, type Diagnostic, type Source } from '@di-explorer/core/graph';
import { decodeText } from '@di-explorer/core/projects';
import { locateSource } from '../access/showable-source.ts';
import { githubAnnotation } from '../terminal/annotations.ts';
import { asText } from '../terminal/layout.ts';
import { problemLines, SEVERITY_STYLES } from '../terminal/problem-text.ts';
import { counted, paint } from '../terminal/style.ts';
import { EXIT, type ExitCode } from './exit.ts';
import { type LoadedProject, loadProject } from './load.ts';
import type { ProjectOptions } from './options.ts';
import { writeOutput } from './output.ts';

export interface LintOptions extends ProjectOptions {
  format: 'text' | 'json' | 'github';
}

export async function lint(path: string, options: LintOptions): Promise<ExitCode> {
  const loaded = await loadProject(path, options);
  const { diagnostics } = loaded.graph;
  const [errors, warnings] = [count(diagnostics, 'error'), count(diagnostics, 'warning')];
  const write = {
    text: () => asText(report(loaded)),
    json: () => `${JSON.stringify({ errors, warnings, diagnostics }, null, 2)}\n`,
    github: () => asText(diagnostics.map((problem) => githubAnnotation(problem, rootOf(loaded)))),
  };
  await writeOutput(write[options.format]());
  return errors > 0 ? EXIT.finding : EXIT.ok;
}

function report(loaded: LoadedProject): string[] {
  const { diagnostics, nodes, project } = loaded.graph;
  const lineAt = lineReader(loaded);
  const counts = (['error', 'warning', 'info'] as const).flatMap((severity) => {
    const found = count(diagnostics, severity);
    return found > 0
      ? paint(counted(found, severity === 'info' ? 'note' : severity), 'bold', SEVERITY_STYLES[severity])
      : [];
  });
  const services = counted(countServices(nodes), 'service');
  return [
    ...diagnostics.flatMap((problem) => [
      ...problemLines(problem, rootOf(loaded), problem.source && lineAt(problem.source)),
      '',
    ]),
    `${counts.join(', ') || paint('No problems', 'bold', 'green')} in ${services} (${paint(project.environment)}).`,
  ];
}

function count(diagnostics: readonly Diagnostic[], severity: Diagnostic['severity']): number {
  return diagnostics.filter((problem) => problem.severity === severity).length;
}

/** Quotes only the files that the server would show: a project can import any file on the machine. */
function lineReader({ files, project }: LoadedProject): (source: Source) => string | undefined {
  const contributing = new Set(files);
  const linesByFile = new Map<string, string[]>();
  const read = (file: string): string[] => {
    try {
      return decodeText(readFileSync(locateSource(file, project.root, ['.']))).text.split('\n');
    } catch {
      return [];
    }
  };
  return ({ file, line }) => {
    if (!linesByFile.has(file)) linesByFile.set(file, contributing.has(file) ? read(file) : []);
    return linesByFile.get(file)?.[line - 1];
  };
}

/** The folder that a graph's file paths lead from. Those in a snapshot are of another machine. */
function rootOf({ project }: LoadedProject): string | undefined {
  return project.kind === 'snapshot' ? undefined : project.root;
}
