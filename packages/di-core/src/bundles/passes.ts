import type { Program } from '../classes/php/running/program.ts';
import type { Phase } from '../compiler/pipeline.ts';
import { shortName } from '../php/names.ts';
import { DI } from './symfony-names.ts';

/** Symfony's passes whose work is done by our own, or by the analysis of events. */
const OURS = [
  'RegisterListenersPass',
  'RegisterControllerArgumentLocatorsPass',
  'RemoveEmptyControllerArgumentLocatorsPass',
];

/** Symfony's passes that only write files, or serve its test container. */
const WITHOUT_EFFECT = [
  'ContainerBuilderDebugDumpPass',
  'PhpConfigReferenceDumpPass',
  'TestServiceContainerWeakRefPass',
];

/** The graph shows the container as Symfony's debug dump does: before anything is removed. */
const FOLLOWED_PHASES: readonly Phase[] = ['beforeOptimization', 'optimization', 'beforeRemoving'];

/** What becomes of a compiler pass that code adds. */
export function treatmentOf(program: Program, className: string, phase: Phase): 'follow' | 'pass over' | 'gap' {
  if (!FOLLOWED_PHASES.includes(phase)) return 'pass over';
  if (className.startsWith('Symfony\\') && [...OURS, ...WITHOUT_EFFECT].includes(shortName(className)))
    return 'pass over';
  // Such a pass writes every value of every service anew, which would cost each its origin.
  return program.isSubtype(className, `${DI}\\Compiler\\AbstractRecursivePass`) === true ? 'gap' : 'follow';
}
