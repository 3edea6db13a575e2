import type { Source } from './origin.ts';

/** `error` means that Symfony would refuse this. Whatever depends on what we cannot see is a `warning`. */
export type Severity = 'error' | 'warning' | 'info';

/**
 * Codes whose message and hint may quote a file's text. Snapshots withhold their wording.
 * Every other code is worded from ids, classes, method, tag and parameter names and relative paths alone.
 */
export const QUOTING_CODES = [
  'syntax-error',
  'invalid-config',
  'missing-import',
  'not-evaluated',
  'kernel-failed',
  'kernel-output',
  'shadowed-key',
] as const;

export type DiagnosticCode =
  | (typeof QUOTING_CODES)[number]
  | 'unreadable-file'
  | 'file-encoding'
  | 'limit-exceeded'
  | 'missing-service'
  | 'missing-parent'
  | 'missing-decorated'
  | 'missing-parameter'
  | 'missing-class'
  | 'circular-reference'
  | 'circular-parameter'
  | 'abstract-reference'
  | 'scope-widening'
  | 'invalid-argument'
  | 'invalid-definition'
  | 'autowire-failed'
  | 'unused-binding'
  | 'deprecated'
  | 'stale-dump'
  | 'incomplete'
  | 'runs-twice'
  | 'lost-definition'
  | 'lost-tag'
  | 'idle-rule'
  | 'silent-fallback'
  | 'unsafe-cycle'
  | 'bypassed-decorator'
  | 'unregistered-class';

export interface Diagnostic {
  severity: Severity;
  code: DiagnosticCode;
  message: string;
  hint?: string;
  /** The same for problems that one fix would end. The graph folds many such warnings into one. */
  cause?: string;
  /** The services concerned, the one at fault first. For a cycle, its path in order. */
  ids?: string[];
  source?: Source;
}

/** Whether a part of a file, or a whole one, is missing from the graph after such a problem. */
export function leavesFileUnread(code: string): boolean {
  return ['syntax-error', 'unreadable-file', 'missing-import', 'not-evaluated', 'limit-exceeded'].includes(code);
}
