import type { Builder } from '../model/builder.ts';
import { type Diagnostic, leavesFileUnread, type Severity } from '../model/diagnostic.ts';

/** What a project says about one diagnostic code. */
export interface RuleSetting {
  level?: Severity | 'off';
  /** Ids, files and folders. '*' stands for any text. */
  ignore: string[];
}

/** Gives each problem the level that the project has set for its code, and drops those that it ignores. */
export function applyLevels(builder: Builder, settings: ReadonlyMap<string, RuleSetting>): void {
  if (settings.size === 0) return;
  const patterns = new Map([...settings].map(([code, { ignore }]) => [code, ignore.map(patternOf)]));
  const isIgnored = ({ code, ids, source }: Diagnostic): boolean =>
    patterns.get(code)?.some((pattern) => [ids?.[0], source?.file].some((name) => name && pattern.test(name))) ?? false;

  for (const problem of builder.diagnostics.splice(0)) {
    const severity = settings.get(problem.code)?.level ?? problem.severity;
    if (severity !== 'off' && !isIgnored(problem)) builder.report({ ...problem, severity });
    // To silence a file that was not read does not make it read.
    else if (problem.source && leavesFileUnread(problem.code)) {
      builder.gaps.push({ kind: 'not-followed', subject: problem.source.file, source: problem.source });
    }
  }
}

function patternOf(text: string): RegExp {
  const parts = text.replace(/^\.\/|\/$/g, '').split(/\*+\/?/);
  return new RegExp(`^${parts.map((part) => part.replace(/[^\w\s]/g, '\\$&')).join('.*')}(?:/|$)`);
}
