import type { Diagnostic } from '../model/diagnostic.ts';
import { ContainerException } from '../runtime/exceptions.ts';

/** Everything that is wrong with a container, in one error. */
export class CompilationException extends ContainerException {
  override name = 'CompilationException';
  readonly problems: readonly Diagnostic[];

  constructor(problems: readonly Diagnostic[]) {
    const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
    super([`The container has ${count}:`, ...problems.map(describe)].join('\n'));
    this.problems = JSON.parse(JSON.stringify(problems));
  }
}

function describe({ message, hint, source }: Diagnostic): string {
  const place = source ? ` (${source.file}:${source.line})` : '';
  return `- ${message}${place}${hint ? `\n  ${hint}` : ''}`;
}

export function throwOnErrors(diagnostics: readonly Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  // A source file that does not parse is only a warning, but is then the likely cause of the errors.
  const causes = diagnostics.filter(({ severity, code }) => severity === 'warning' && code === 'syntax-error');
  const distinct = new Map([...causes, ...errors].map((problem) => [describe(problem), problem]));
  if (errors.length > 0) throw new CompilationException([...distinct.values()]);
}
