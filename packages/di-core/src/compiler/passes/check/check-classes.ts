import { type Definition, defer, isUnsettled } from '../../../model/definition.ts';
import type { Diagnostic } from '../../../model/diagnostic.ts';
import type { Compilation } from '../../compilation.ts';
import { isBuilt } from '../../reachable.ts';
import { classNameOf } from '../../wiring/service-class.ts';
import { visitArguments } from '../../wiring/signatures.ts';
import { isRefusedId } from '../prepare/check-named-types.ts';

/** A service's class must exist, and the methods that the container calls must exist and be public. */
export function checkClasses(compilation: Compilation): void {
  const { builder, classes, settings } = compilation;
  if (!classes.reader) return;
  for (const [id, definition] of builder.where(isUnsettled)) {
    if (!isBuilt(definition)) continue;
    checkClassExists(compilation, id, definition);
    if (!settings.dialect.hasStructuralTypes) checkMethods(compilation, id, definition);
  }
}

/** Symfony compiles a container with a missing class and fails only when it builds the service, so this warns. */
function checkClassExists(compilation: Compilation, id: string, definition: Definition): void {
  const { builder, classes } = compilation;
  const name = classNameOf(compilation, definition);
  const file = name === undefined ? undefined : classes.missingFile(name);
  if (file === undefined || isRefusedId(compilation, definition)) return;
  builder.report({
    severity: 'warning',
    code: 'missing-class',
    message: `The class "${name}" of "${definition.declaredId ?? id}" does not exist.`,
    hint: `It belongs in ${file}. Check its spelling, or remove the service.`,
    ids: [id],
    source: definition.class?.origin.source ?? definition.source,
  });
}

function checkMethods(compilation: Compilation, id: string, definition: Definition): void {
  const { builder, settings } = compilation;
  visitArguments(compilation, definition, (_, lookup, call) => {
    const isAutowired = definition.autowire?.value;
    // A factory may return a subclass that has the method.
    if (lookup.status !== 'invalid' || definition.incomplete || (call && definition.factory && !isAutowired)) return;
    // Symfony looks at a method only to autowire or bind its arguments.
    const isRefused = isAutowired || definition.bindings.length > 0;
    const problem: Diagnostic = {
      severity: isRefused && (settings.isWhole || settings.application) ? 'error' : 'warning',
      code: isAutowired && !call ? 'autowire-failed' : 'invalid-definition',
      message: `"${definition.declaredId ?? id}" cannot be built: ${lookup.reason}.`,
      hint: lookup.hint ?? 'Check the name of the method.',
      ids: [id],
      source: (call ?? definition.factory)?.origin.source ?? definition.source,
    };
    // A wrong call stops Symfony even if nothing uses the service.
    if (call && problem.severity === 'error') builder.report(problem);
    else defer(definition, problem);
  });
}
