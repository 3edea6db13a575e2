import type { Pass } from '../compiler/compilation.ts';
import type { ProjectContext } from './platform.ts';

/** As `addCompilerPass()` does by default: they run after those that were added before. */
export function addPasses(context: ProjectContext, passes: readonly Pass[]): void {
  context.addedPasses = [...(context.addedPasses ?? []), { phase: 'beforeOptimization', priority: 0, passes }];
}
