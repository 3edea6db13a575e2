import { checkClasses } from '../../../compiler/passes/check/check-classes.ts';
import { applyConditionals } from '../../../compiler/passes/prepare/apply-conditionals.ts';
import { resolveClassFromId } from '../../../compiler/passes/prepare/resolve-class-from-id.ts';
import { resolveParameters } from '../../../compiler/passes/resolve/resolve-parameters.ts';
import { resolveBindings } from '../../../compiler/passes/wire/resolve-bindings.ts';
import { resolveClassMaps } from '../../../compiler/passes/wire/resolve-class-maps.ts';
import type { PlacedPass } from '../../../compiler/pipeline.ts';
import { checkDecorators, checkMarkers } from './check-annotations.ts';
import { checkConstructors } from './check-constructors.ts';
import { checkLifetimes } from './check-lifetimes.ts';
import { claimPropertyBindings } from './claim-property-bindings.ts';
import { correctClassFromId } from './correct-class-from-id.ts';
import { fitEnvVariables } from './fit-env-variables.ts';
import { injectArrays } from './inject-arrays.ts';
import { instantiateGenerics } from './instantiate-generics.ts';
import { readScopedDecorator } from './read-scoped-decorator.ts';
import { resolveGenericDecorations, resolveGenericReferences, uniteGenericIds } from './unite-generic-ids.ts';

/** What TypeScript's classes and our own runtime need beyond Symfony's passes. */
export const TYPESCRIPT_PASSES: readonly PlacedPass[] = [
  { after: resolveClassFromId, passes: [correctClassFromId] },
  { after: applyConditionals, passes: [checkDecorators] },
  {
    after: resolveParameters,
    passes: [readScopedDecorator, uniteGenericIds, instantiateGenerics, resolveGenericDecorations],
  },
  { after: resolveBindings, passes: [claimPropertyBindings] },
  { after: resolveClassMaps, passes: [resolveGenericReferences, injectArrays, fitEnvVariables] },
  { after: checkClasses, passes: [checkMarkers, checkConstructors, checkLifetimes] },
];
