import type { Diagnostic } from '../../model/diagnostic.ts';
import { withRepeatCount } from '../../model/repeat-count.ts';

/** Up to so many warnings with one cause are each worth a line. */
const MOST_REPEATS = 3;

/** Many warnings with one cause become the first of them, which then names all their services. */
export function foldWarnings(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ severity, code, cause, message }: Diagnostic): string | undefined =>
    severity === 'warning' ? (code === 'not-evaluated' ? message : cause) : undefined;
  const groups = new Map<string | undefined, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const key = keyOf(diagnostic);
    const group = groups.get(key);
    if (group) group.push(diagnostic);
    else if (key !== undefined) groups.set(key, [diagnostic]);
  }
  return diagnostics.flatMap((diagnostic) => {
    const { cause: _, ...shown } = diagnostic;
    const group = groups.get(keyOf(diagnostic)) ?? [];
    if (group.length <= MOST_REPEATS) return shown;
    if (group[0] !== diagnostic) return [];
    const ids = [...new Set(group.flatMap((other) => other.ids ?? []))];
    const message = withRepeatCount(shown.message, group.length - 1);
    return { ...shown, message, ids: ids.length > 0 ? ids : undefined };
  });
}
