import type { ClassIndex } from '../../../classes/class-index.ts';
import type { ClassInfo } from '../../../classes/class-info.ts';
import type { Definition } from '../../../model/definition.ts';
import type { Diagnostic, Severity } from '../../../model/diagnostic.ts';
import { didYouMean } from '../../../model/suggest.ts';
import { type Compilation, unlessPartial } from '../../compilation.ts';
import { isBuilt } from '../../reachable.ts';
import { classOf } from '../../wiring/service-class.ts';

type Problem = Pick<Diagnostic, 'message' | 'hint'> & { lacksGetters?: boolean };

/** Getters are injected by a subclass, so each must be open to overriding, and every abstract method must have one. */
export function checkGetters(compilation: Compilation): void {
  const { builder, classes, settings } = compilation;
  const needsSubclass = (definition: Definition): boolean => {
    const info = isBuilt(definition) && !definition.incomplete ? classOf(compilation, definition) : undefined;
    return info !== undefined && (definition.getters.length > 0 || info.kind !== 'class' || info.abstract === true);
  };
  for (const [id, definition] of builder.where(needsSubclass)) {
    const info = classOf(compilation, definition);
    if (!info?.source) continue;
    const name = definition.declaredId ?? id;
    const report = (severity: Severity, message: string, hint?: string, source = definition.source): void =>
      builder.report({ severity, code: 'invalid-definition', message, hint, ids: [id], source });
    for (const { key, origin } of definition.getters) {
      const problem = problemOfGetter(compilation, info, String(key));
      if (!problem) continue;
      const message = `"${name}" cannot have the getter ${key}(): ${problem.message}.`;
      report('error', message, problem.hint, origin?.source);
    }
    const hasGetters = definition.getters.length > 0;
    // A bundle's extension often gives a service its factory or its real class.
    const isFinished = hasGetters || settings.isWhole || settings.application;
    const problem = isFinished && !definition.factory ? problemOfClass(classes, info, definition) : undefined;
    if (!problem) continue;
    // Symfony compiles a service of an interface, and fails only when it builds it.
    const severity = hasGetters ? 'error' : problem.lacksGetters ? unlessPartial(compilation) : 'warning';
    report(severity, `"${name}" cannot be built: ${problem.message}.`, problem.hint);
  }
}

function problemOfGetter({ classes, settings }: Compilation, info: ClassInfo, name: string): Problem | undefined {
  if (info.final)
    return { message: `${info.name} is final`, hint: 'Remove "final", or inject through the constructor.' };
  const method = classes.method(info.name, name);
  if (!method) {
    // A TypeScript getter may be an accessor, which is no method.
    if (!classes.hasAllMembers(info.name) || settings.dialect.hasStructuralTypes) return undefined;
    const names = [...classes.methods(info.name)].map((known) => known.name);
    return { message: `${info.name} has no such method`, hint: didYouMean(name, names) };
  }
  if (method.visibility === 'private') return { message: 'the method is private', hint: 'Make it protected.' };
  if (method.final) return { message: 'the method is final', hint: 'Remove "final".' };
  if (method.static) return { message: 'the method is static', hint: 'Remove "static".' };
  if (method.parameters.length === 0) return undefined;
  return { message: 'the method takes arguments', hint: 'A getter must have zero arguments.' };
}

function problemOfClass(classes: ClassIndex, info: ClassInfo, { getters }: Definition): Problem | undefined {
  if (info.kind === 'class' && !info.abstract) return undefined;
  const given = new Set(getters.map(({ key }) => String(key).toLowerCase()));
  const open = [...classes.methods(info.name)].filter(
    (method) =>
      (method.abstract || classes.find(method.owner)?.kind === 'interface') && !given.has(method.name.toLowerCase()),
  );
  if (info.kind === 'class' && open.length > 0) {
    const names = open.map((method) => `${method.name}()`).join(', ');
    return {
      message: `${info.name} leaves ${names} abstract`,
      hint: 'Give each abstract method a value under "getters", or name a subclass.',
      lacksGetters: open.every((method) => method.parameters.length === 0),
    };
  }
  if (info.kind === 'class' && getters.length > 0) return undefined;
  const what = info.kind === 'class' ? 'an abstract class' : info.kind === 'trait' ? 'a trait' : `an ${info.kind}`;
  return {
    message: `${info.name} is ${what}`,
    hint: 'Name a concrete class or a factory. For a template add "abstract: true"; for another name, use an alias.',
  };
}
