import type { BuildStep, HistoryStep, Project, ReplacedDefinition } from '../types.ts';
import { source } from './allow-values.ts';
import { allow, keep } from './policy.ts';

export const kernelState = allow<NonNullable<Project['kernel']>>({
  status: keep,
  container: keep,
  php: keep,
  failedIn: keep,
});

export const buildStep = allow<BuildStep>({
  kind: keep,
  class: keep,
  phase: keep,
  routine: keep,
  source,
  provider: keep,
  package: keep,
});

/** The sides of a change are withheld as any declaration is. */
export function historyRule(
  declaration: (side: ReplacedDefinition) => ReplacedDefinition,
): (step: HistoryStep) => HistoryStep {
  return allow<HistoryStep>({
    pass: keep,
    class: keep,
    action: keep,
    ids: keep,
    renamedTo: keep,
    before: declaration,
    after: declaration,
  });
}
