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
const UNREADABLE: readonly DiagnosticCode[] = ['syntax-error', 'unreadable-file', 'missing-import', 'limit-exceeded'];

/** Whether a config file could not be read, so that what the rest say may not be the last word. */
export function hasUnreadConfig(problems: readonly Diagnostic[]): boolean {
  return problems.some(({ severity, code }) => severity === 'error' && UNREADABLE.includes(code));
}

/** The problems of the sources that the dump does not refute, under the ids of the merged container. */
export function unrefutedProblems({ app, dump }: Merge): Diagnostic[] {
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
    .map((problem) => ({ ...problem, ids: problem.ids?.map((id) => ids.get(nameOf(id)) ?? id) }));
}
