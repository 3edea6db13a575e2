import type { Compilation, Pass, Subject } from './compilation.ts';
import { checkArgumentPositions } from './passes/check/check-argument-positions.ts';
import { checkArgumentTypes } from './passes/check/check-argument-types.ts';
import { checkBindings } from './passes/check/check-bindings.ts';
import { checkClasses } from './passes/check/check-classes.ts';
import { checkCycles } from './passes/check/check-cycles.ts';
import { checkDefinitions } from './passes/check/check-definitions.ts';
import { checkGetters } from './passes/check/check-getters.ts';
import { checkLazyServices } from './passes/check/check-lazy-services.ts';
import { checkReferences } from './passes/check/check-references.ts';
import { checkSubscribers } from './passes/check/check-subscribers.ts';
import { checkUnsharedCycles } from './passes/check/check-unshared-cycles.ts';
import { addFrameworkRules } from './passes/prepare/add-framework-rules.ts';
import { applyConditionals } from './passes/prepare/apply-conditionals.ts';
import { checkNamedTypes } from './passes/prepare/check-named-types.ts';
import { matchIdsIgnoringCase } from './passes/prepare/match-ids-ignoring-case.ts';
import { readAutoconfigureAttributes } from './passes/prepare/read-autoconfigure-attributes.ts';
import { readDecoratorAttributes } from './passes/prepare/read-decorator-attributes.ts';
import { readFrameworkAttributes } from './passes/prepare/read-framework-attributes.ts';
import { registerCallableServices } from './passes/prepare/register-callable-services.ts';
import { removeIfMissing } from './passes/prepare/remove-if-missing.ts';
import { resolveClassFromId } from './passes/prepare/resolve-class-from-id.ts';
import { resolveConstants } from './passes/prepare/resolve-constants.ts';
import { resolveExportNames } from './passes/prepare/resolve-export-names.ts';
import { judgeUse } from './passes/remove/judge-use.ts';
import { markInlined } from './passes/remove/mark-inlined.ts';
import { markUnused } from './passes/remove/mark-unused.ts';
import { removeOrphans } from './passes/remove/remove-orphans.ts';
import { reportDeferred } from './passes/remove/report-deferred.ts';
import { addInlineServices } from './passes/resolve/add-inline-services.ts';
import { checkExtensionConfig } from './passes/resolve/check-extension-config.ts';
import { expandStacks } from './passes/resolve/expand-stacks.ts';
import { publishByDefault } from './passes/resolve/publish-by-default.ts';
import { removeExcluded } from './passes/resolve/remove-excluded.ts';
import { resolveAutoAliases } from './passes/resolve/resolve-auto-aliases.ts';
import { resolveParameters } from './passes/resolve/resolve-parameters.ts';
import { resolveParents } from './passes/resolve/resolve-parents.ts';
import { addRequiredMembers } from './passes/wire/add-required-members.ts';
import { applyDecorators } from './passes/wire/apply-decorators.ts';
import { autowire } from './passes/wire/autowire.ts';
import { dropIndirectDeprecations } from './passes/wire/drop-indirect-deprecations.ts';
import { dropMissingReferences } from './passes/wire/drop-missing-references.ts';
import { expandTagDecorators } from './passes/wire/expand-tag-decorators.ts';
import { nameArguments } from './passes/wire/name-arguments.ts';
import { registerServiceSubscribers } from './passes/wire/register-service-subscribers.ts';
import { resolveBindings } from './passes/wire/resolve-bindings.ts';
import { resolveClassMaps } from './passes/wire/resolve-class-maps.ts';
import { resolveLocators } from './passes/wire/resolve-locators.ts';
import { resolveNamedArguments } from './passes/wire/resolve-named-arguments.ts';
import { resolveTaggedIterators } from './passes/wire/resolve-tagged-iterators.ts';
import { settleExactlyWired } from './passes/wire/settle-exactly-wired.ts';
import { keepWiring, settleServices } from './passes/wire/settle-services.ts';
import { sortLocators } from './passes/wire/sort-locators.ts';
import { publishControllers, wireControllerActions } from './passes/wire/wire-controller-actions.ts';

export type Phase = 'beforeOptimization' | 'optimization' | 'beforeRemoving' | 'removing' | 'afterRemoving';

export interface PassGroup<Listed = Pass> {
  phase: Phase;
  /** Within a phase, a higher priority runs earlier. At the same priority, the built-in passes come first. */
  priority: number;
  passes: readonly Listed[];
  /** Its passes change no service. */
  onlyReports?: boolean;
}

/** Passes that must run right after one of the built-in ones. */
export interface PlacedPass {
  after: Pass;
  passes: readonly Pass[];
}

/** The passes that the project's own code has added to its container. */
export interface AddedPasses {
  addedPasses?: (PassGroup | PlacedPass)[];
}

const PHASES: readonly Phase[] = ['beforeOptimization', 'optimization', 'beforeRemoving', 'removing', 'afterRemoving'];

/** A pass that is listed by itself runs on whatever becomes the graph. */
const BY_DEFAULT: readonly Subject[] = ['sources', 'merged', 'confirmed'];

interface LimitedPass {
  pass: Pass;
  subjects: readonly Subject[];
}

function on(subjects: readonly Subject[], pass: Pass): LimitedPass {
  return { pass, subjects };
}

/** Passes whose work Symfony has already done in a container that it recorded. */
function onSources(...passes: Pass[]): LimitedPass[] {
  return passes.map((pass) => on(['sources'], pass));
}

/** Every pass, in Symfony's order. Ours mark what Symfony's remove, so that the graph can show it. */
const BUILT_IN: readonly PassGroup<Pass | LimitedPass>[] = [
  {
    phase: 'beforeOptimization',
    priority: 100,
    passes: [
      // Names
      ...onSources(matchIdsIgnoringCase, resolveExportNames),
      on(['sources', 'bundle-files'], resolveClassFromId),
      ...onSources(checkNamedTypes),
      // What classes say about their services
      ...onSources(
        addFrameworkRules,
        readAutoconfigureAttributes,
        readDecoratorAttributes,
        readFrameworkAttributes,
        applyConditionals,
        registerCallableServices,
        removeIfMissing,
        resolveConstants,
      ),
    ],
  },
  {
    phase: 'optimization',
    priority: 0,
    passes: [
      // What each definition says
      ...onSources(resolveAutoAliases, expandStacks, addInlineServices, publishControllers),
      on(['sources', 'bundle-files'], resolveParents),
      ...onSources(removeExcluded, publishByDefault, checkExtensionConfig),
      on(['sources', 'bundle-files', 'record'], resolveParameters),
      // How they are wired
      ...onSources(
        registerServiceSubscribers,
        resolveNamedArguments,
        addRequiredMembers,
        resolveBindings,
        wireControllerActions,
        checkBindings,
      ),
      on(['sources', 'record'], resolveLocators),
      ...onSources(sortLocators, expandTagDecorators),
      on(['sources', 'undecorated'], applyDecorators),
      ...onSources(checkDefinitions, settleServices, autowire, resolveLocators),
      on(['sources', 'merged'], resolveTaggedIterators),
      ...onSources(resolveClassMaps, dropIndirectDeprecations, dropMissingReferences),
      // Whether that can be built
      ...onSources(checkCycles, settleExactlyWired),
      ...onSources(checkArgumentPositions, nameArguments, checkGetters, checkClasses, checkArgumentTypes),
      ...onSources(checkUnsharedCycles, checkLazyServices, checkSubscribers, keepWiring),
    ],
  },
  {
    phase: 'removing',
    priority: 0,
    passes: [
      ...onSources(checkReferences),
      removeOrphans,
      on(['merged'], judgeUse),
      ...onSources(markUnused, markInlined, reportDeferred),
    ],
  },
];

/** Runs the passes that apply to the compilation's subject, with the `custom` ones among them. */
export function runPasses(
  compilation: Compilation & AddedPasses,
  custom: readonly (PassGroup | PlacedPass)[] = [],
): void {
  const { subject = 'sources' } = compilation;
  const all = [...custom, ...(compilation.addedPasses ?? [])];
  const groups = [...BUILT_IN, ...all.filter((group) => 'phase' in group)].sort(
    (a, b) => PHASES.indexOf(a.phase) - PHASES.indexOf(b.phase) || b.priority - a.priority,
  );
  const placed = all.filter((group) => 'after' in group);
  const placedAfter = (pass: Pass): Pass[] => placed.flatMap(({ after, passes }) => (after === pass ? passes : []));
  const runCustom = (pass: Pass): void => {
    compilation.builder.unsettleAll();
    pass(compilation);
  };
  for (const group of groups) {
    const mayChangeAny = !BUILT_IN.includes(group) && !group.onlyReports;
    for (const listed of group.passes) {
      const { pass, subjects } = 'pass' in listed ? listed : on(BY_DEFAULT, listed);
      if (!subjects.includes(subject)) continue;
      if (mayChangeAny) runCustom(pass);
      else pass(compilation);
      for (const next of placedAfter(pass)) runCustom(next);
    }
  }
}
