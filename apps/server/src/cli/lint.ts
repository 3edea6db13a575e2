import { coverageOf } from '@di-explorer/core/graph';
import { plural } from '@di-explorer/core/views';
import { baselineText, readBaseline, sift } from '../lint/baseline.ts';
import { codeQualityReport } from '../lint/code-quality.ts';
import { locator, rootOf } from '../lint/report.ts';
import { sarifLog } from '../lint/sarif.ts';
import { countOf, textReport } from '../lint/text-report.ts';
import { githubAnnotation } from '../terminal/annotations.ts';
import { asText } from '../terminal/layout.ts';
import { EXIT, type ExitCode } from './exit.ts';
import { loadProject } from './load.ts';
import type { ProjectOptions } from './options.ts';
import { writeOutput } from './output.ts';
import { writeFileAtomically } from './write-file.ts';

export interface LintOptions extends ProjectOptions {
  format: 'text' | 'json' | 'github' | 'sarif' | 'gitlab';
  failOn: 'error' | 'warning';
  baseline?: string;
  writeBaseline?: string;
}

export async function lint(path: string, options: LintOptions): Promise<ExitCode> {
  const baseline = options.baseline === undefined ? [] : readBaseline(options.baseline);
  const loaded = await loadProject(path, { ...options, printsProblems: true });
  const { graph } = loaded;
  if (options.writeBaseline !== undefined) {
    await writeFileAtomically(options.writeBaseline, baselineText(graph.diagnostics));
    const listed = countOf(graph.diagnostics, 'error') + countOf(graph.diagnostics, 'warning');
    await writeOutput(`The baseline now accepts ${plural(listed, 'problem')}.\n`);
    return EXIT.ok;
  }

  const sifted = sift(graph.diagnostics, baseline);
  const { problems } = sifted;
  const [errors, warnings] = [countOf(problems, 'error'), countOf(problems, 'warning')];
  const write = {
    text: () => asText(textReport(loaded, sifted)),
    json: () => asJson({ errors, warnings, diagnostics: problems, coverage: coverageOf(graph) }),
    github: () => asText(problems.map((problem) => githubAnnotation(problem, rootOf(loaded)))),
    sarif: () => asJson(sarifLog(problems, locator(loaded, process.env.GITHUB_WORKSPACE))),
    gitlab: () => asJson(codeQualityReport(problems, locator(loaded, process.env.CI_PROJECT_DIR))),
  };
  await writeOutput(write[options.format]());
  return errors > 0 || (options.failOn === 'warning' && warnings > 0) ? EXIT.finding : EXIT.ok;
}

function asJson(data: object): string {
  return `${JSON.stringify(data, null, 2)}\n`;
}
