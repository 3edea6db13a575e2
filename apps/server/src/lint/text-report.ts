import { readFileSync } from 'node:fs';
import { countServices, coverageOf, type Diagnostic, type Source } from '@di-explorer/core/graph';
import { decodeText } from '@di-explorer/core/projects';
import { plural } from '@di-explorer/core/views';
import { locateSource } from '../access/showable-source.ts';
import type { LoadedProject } from '../cli/load.ts';
import { coverageLines } from '../terminal/coverage-text.ts';
import { problemLines, SEVERITY_STYLES } from '../terminal/problem-text.ts';
import { paint } from '../terminal/style.ts';
import type { Sifted } from './baseline.ts';
import { rootOf } from './report.ts';

export function textReport(loaded: LoadedProject, sifted: Sifted): string[] {
  const lineAt = lineReader(loaded);
  return [
    ...sifted.problems.flatMap((problem) => [
      ...problemLines(problem, rootOf(loaded), problem.source && lineAt(problem.source)),
      '',
    ]),
    summary(loaded, sifted),
    ...baselineLines(sifted),
    ...coverageLines(loaded.graph),
  ];
}

export function countOf(problems: readonly Diagnostic[], severity: Diagnostic['severity']): number {
  return problems.filter((problem) => problem.severity === severity).length;
}

function summary({ graph }: LoadedProject, { problems, accepted }: Sifted): string {
  const counts = (['error', 'warning', 'info'] as const).flatMap((severity) => {
    const found = countOf(problems, severity);
    return found > 0
      ? paint(plural(found, severity === 'info' ? 'note' : severity), 'bold', SEVERITY_STYLES[severity])
      : [];
  });
  const { isWhole } = coverageOf(graph);
  const none = isWhole
    ? paint(accepted > 0 ? 'No new problems' : 'No problems', 'bold', 'green')
    : paint(accepted > 0 ? 'Nothing new found' : 'Nothing found', 'bold');
  const services = plural(countServices(graph.nodes), 'service');
  const scope = isWhole ? services : `the ${services} that could be read`;
  return `${counts.join(', ') || none} in ${scope} (${paint(graph.project.environment)}).`;
}

function baselineLines({ accepted, fixed }: Sifted): string[] {
  if (accepted + fixed === 0) return [];
  const gone = fixed > 0 ? ` It also lists ${fixed} that no longer occur; write it again to drop them.` : '';
  return [`The baseline accepts ${plural(accepted, 'problem')}.${gone}`];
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
