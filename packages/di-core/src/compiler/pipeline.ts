import type { Compilation, Pass } from './compilation.ts';
import { addFrameworkRules } from './passes/add-framework-rules.ts';
import { addInlineServices } from './passes/add-inline-services.ts';
import { addRequiredMembers } from './passes/add-required-members.ts';
import { applyConditionals } from './passes/apply-conditionals.ts';
import { applyDecorators } from './passes/apply-decorators.ts';
import { autowire } from './passes/autowire.ts';
import { checkArgumentPositions } from './passes/check-argument-positions.ts';
import { checkArgumentTypes } from './passes/check-argument-types.ts';
import { checkBindings } from './passes/check-bindings.ts';
import { checkClasses } from './passes/check-classes.ts';
import { checkCycles } from './passes/check-cycles.ts';
import { checkDefinitions } from './passes/check-definitions.ts';
import { checkGetters } from './passes/check-getters.ts';
import { checkReferences } from './passes/check-references.ts';
import { collectDrupalHandlers } from './passes/collect-drupal-handlers.ts';
import { dropIndirectDeprecations } from './passes/drop-indirect-deprecations.ts';
import { dropMissingReferences } from './passes/drop-missing-references.ts';
import { expandStacks } from './passes/expand-stacks.ts';
import { expandTagDecorators } from './passes/expand-tag-decorators.ts';
import { markInlined } from './passes/mark-inlined.ts';
import { markUnused } from './passes/mark-unused.ts';
import { matchIdsIgnoringCase } from './passes/match-ids-ignoring-case.ts';
import { nameArguments } from './passes/name-arguments.ts';
import { publishByDefault } from './passes/publish-by-default.ts';
import { readAutoconfigureAttributes } from './passes/read-autoconfigure-attributes.ts';
import { readDecoratorAttributes } from './passes/read-decorator-attributes.ts';
import { readFrameworkAttributes } from './passes/read-framework-attributes.ts';
import { registerServiceSubscribers } from './passes/register-service-subscribers.ts';
import { removeExcluded } from './passes/remove-excluded.ts';
import { removeOrphans } from './passes/remove-orphans.ts';
import { reportDeferred } from './passes/report-deferred.ts';
import { resolveAutoAliases } from './passes/resolve-auto-aliases.ts';
import { resolveBindings } from './passes/resolve-bindings.ts';
import { resolveClassFromId } from './passes/resolve-class-from-id.ts';
import { resolveConstants } from './passes/resolve-constants.ts';
import { resolveExportNames } from './passes/resolve-export-names.ts';
import { resolveLocators } from './passes/resolve-locators.ts';
import { resolveNamedArguments } from './passes/resolve-named-arguments.ts';
import { resolveParameters } from './passes/resolve-parameters.ts';
import { resolveParents } from './passes/resolve-parents.ts';
import { resolveTaggedIterators } from './passes/resolve-tagged-iterators.ts';
import { sortLocators } from './passes/sort-locators.ts';
import { wireControllerActions } from './passes/wire-controller-actions.ts';

export type Phase = 'beforeOptimization' | 'optimization' | 'beforeRemoving' | 'removing' | 'afterRemoving';

export interface PassGroup {
  phase: Phase;
  /** Within a phase, a higher priority runs earlier. At the same priority, the built-in passes come first. */
  priority: number;
  passes: readonly Pass[];
}

const PHASES: readonly Phase[] = ['beforeOptimization', 'optimization', 'beforeRemoving', 'removing', 'afterRemoving'];

/** Every pass, in Symfony's order. Ours mark what Symfony's remove, so that the graph can show it. */
const BUILT_IN: readonly PassGroup[] = [
  {
    phase: 'beforeOptimization',
    priority: 100,
    passes: [
      // Names
      matchIdsIgnoringCase,
      resolveExportNames,
      resolveClassFromId,
      // What classes say about their services
      addFrameworkRules,
      readAutoconfigureAttributes,
      readDecoratorAttributes,
      readFrameworkAttributes,
      applyConditionals,
      resolveConstants,
    ],
  },
  {
    phase: 'optimization',
    priority: 0,
    passes: [
      // What each definition says
      resolveAutoAliases,
      expandStacks,
      addInlineServices,
      resolveParents,
      removeExcluded,
      publishByDefault,
      resolveParameters,
      // How they are wired
      registerServiceSubscribers,
      resolveNamedArguments,
      addRequiredMembers,
      resolveBindings,
      wireControllerActions,
      checkBindings,
      resolveLocators,
      sortLocators,
      expandTagDecorators,
      applyDecorators,
      checkDefinitions,
      autowire,
      resolveLocators,
      resolveTaggedIterators,
      collectDrupalHandlers,
      dropIndirectDeprecations,
      dropMissingReferences,
      // Whether that can be built
      checkCycles,
      checkArgumentPositions,
      nameArguments,
      checkGetters,
      checkClasses,
      checkArgumentTypes,
    ],
  },
  { phase: 'removing', priority: 0, passes: [checkReferences, removeOrphans, markUnused, markInlined, reportDeferred] },
];

export function runPasses(compilation: Compilation, custom: readonly PassGroup[] = []): void {
  const groups = [...BUILT_IN, ...custom].sort(
    (a, b) => PHASES.indexOf(a.phase) - PHASES.indexOf(b.phase) || b.priority - a.priority,
  );
  for (const { passes } of groups) for (const pass of passes) pass(compilation);
}
