import type { Diagnostic } from '@di-explorer/core/graph';
import { fingerprintsOf } from './identity.ts';
import { fullText, type Locate } from './report.ts';

const SEVERITIES = { error: 'critical', warning: 'minor', info: 'info' } as const;

/** GitLab's Code Quality report. */
export function codeQualityReport(problems: readonly Diagnostic[], locate: Locate): object[] {
  const fingerprints = fingerprintsOf(problems);
  return problems.map((problem, position) => {
    const { file, line } = locate(problem);
    return {
      description: fullText(problem),
      check_name: problem.code,
      fingerprint: fingerprints[position],
      severity: SEVERITIES[problem.severity],
      location: { path: file, lines: { begin: line } },
    };
  });
}
