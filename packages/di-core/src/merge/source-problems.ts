import type { Diagnostic, DiagnosticCode } from '../model/diagnostic.ts';
import type { Merge } from './merge.ts';

/** The merged container is checked for these afresh, with every id known. */
const CHECKED_AGAIN: readonly DiagnosticCode[] = ['missing-service', 'missing-decorated'];
/** Found without the bundles, so the dump of an unchanged service has the last word. */
const SETTLED_BY_DUMP: readonly DiagnosticCode[] = [
  'autowire-failed',
  'abstract-reference',
  'invalid-argument',
  'invalid-definition',
  'missing-class',
  'missing-parent',
];
/** They say that we could not read or find something. The kernel could. */
const OF_OUR_READING: readonly DiagnosticCode[] = [
  'incomplete',
  'not-evaluated',
  'missing-parameter',
  'missing-import',
  'unused-binding',
];
/** Symfony builds a container with such faults. They show only when the service is used. */
const UNCHECKED_BY_SYMFONY: readonly DiagnosticCode[] = ['missing-class', 'invalid-argument'];
const UNREADABLE: readonly DiagnosticCode[] = ['syntax-error', 'unreadable-file', 'missing-import', 'limit-exceeded'];

/** Whether a config file could not be read, so that what the rest say may not be the last word. */
export function hasUnreadConfig(problems: readonly Diagnostic[]): boolean {
  return problems.some(({ severity, code }) => severity === 'error' && UNREADABLE.includes(code));
}

/** The problems of the sources that the dump does not refute, under the ids of the merged container. */
export function unrefutedProblems({ app, dump, kernel }: Merge): Diagnostic[] {
  const nameOf = (id: string): string => app.builder.definitions.get(id)?.declaredId ?? id;
  const ids = new Map([...dump.builder.definitions].map(([id, { declaredId }]) => [declaredId ?? id, id]));
  const stands = ({ code, severity, ids: [subject = ''] = [] }: Diagnostic): boolean => {
    if (CHECKED_AGAIN.includes(code)) return false;
    const service = dump.services.get(nameOf(subject));
    if (!service || !SETTLED_BY_DUMP.includes(code)) return true;
    if (code === 'missing-parent') return !dump.builder.has(service.parent?.value ?? '');
    // Types and classes are checked only after the dump is written.
    return service.stale !== undefined || (severity === 'error' && code !== 'autowire-failed');
  };
  return app.builder.diagnostics
    .filter(stands)
    .flatMap((problem) => (kernel?.isCurrent && !kernel.hasFailed ? onceAccepted(problem) : problem))
    .map((problem) => ({ ...problem, ids: problem.ids?.map((id) => ids.get(nameOf(id)) ?? id) }));
}

/** What is left of a problem when Symfony has built the container. An error claims that it would not. */
function onceAccepted(problem: Diagnostic): Diagnostic | [] {
  if (OF_OUR_READING.includes(problem.code)) return [];
  if (problem.severity !== 'error') return problem;
  return UNCHECKED_BY_SYMFONY.includes(problem.code) ? { ...problem, severity: 'warning' } : [];
}
