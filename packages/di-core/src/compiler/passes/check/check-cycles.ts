import type { Builder } from '../../../model/builder.ts';
import { cyclicComponents } from '../../../model/components.ts';
import { type Definition, defer, isUnsettled } from '../../../model/definition.ts';
import { type Dependency, dependenciesOf } from '../../../model/dependencies.ts';
import type { Diagnostic } from '../../../model/diagnostic.ts';
import type { Item } from '../../../model/value.ts';
import { type AliasEnds, aliasEndsOf } from '../../alias-ends.ts';
import type { Compilation } from '../../compilation.ts';
import { describeCycle, findCycles } from '../../cycles.ts';
import { ignoresLazy, refusesProxy } from '../../lazy-proxies.ts';
import { isBuilt } from '../../reachable.ts';

/** No service may need itself in order to be built. A setter, a closure or a lazy service breaks such a cycle. */
export function checkCycles(compilation: Compilation): void {
  const { builder } = compilation;
  const endOf = aliasEndsOf(builder);
  checkAliases(builder, endOf);
  const entangled = entangledIds(compilation);
  compilation.memory?.wiring.dropCycles(entangled);
  if (entangled.size === 0) return;
  const needsOf = (definition: Definition): string[] =>
    neededFirst(compilation, endOf, definition).map((dependency) => endOf(dependency.id) ?? '');
  const suspects = [...builder.definitions].filter(([id]) => entangled.has(id));
  const needs = new Map(suspects.map(([id, definition]) => [id, needsOf(definition)]));
  const cycles = findCycles(needs);
  const unwired = new Map(suspects.filter(([, definition]) => mayStayUnwired(compilation, definition)));
  for (const [id, definition] of unwired) needs.set(id, needsOf(withoutAutowiring(definition)));
  for (const path of findCycles(needs)) builder.report(describeProblem(compilation, endOf, path));
  for (const path of cycles) {
    const [member] = path.flatMap((id) => unwired.get(id) ?? []);
    if (member) defer(member, describeProblem(compilation, endOf, path));
  }
}

/** The services and aliases that lead back to themselves. Most containers have none, and this search is the cheap one. */
function entangledIds({ builder }: Compilation): Set<string> {
  const { definitions, aliases } = builder;
  const next = (id: string): string[] => {
    const definition = definitions.get(id);
    if (definition) return constructingOf(definition).map((dependency) => dependency.id);
    const alias = aliases.get(id);
    return alias ? [alias.target] : [];
  };
  const starts = builder.where(isUnsettled).map(([id]) => id);
  return new Set(cyclicComponents(starts, next).flat());
}

function constructingOf(definition: Definition | undefined): Dependency[] {
  return (definition && isBuilt(definition) ? dependenciesOf(definition) : []).filter(
    ({ constructs, lazy, onInvalid }) => constructs && !lazy && onInvalid !== 'ignore-uninitialized',
  );
}

/** What must exist before the service does. */
function neededFirst(compilation: Compilation, endOf: AliasEnds, definition: Definition | undefined): Dependency[] {
  return constructingOf(definition).filter((dependency) => {
    const target = compilation.builder.definitions.get(endOf(dependency.id) ?? '');
    return target !== undefined && (!target.lazy?.value || ignoresLazy(compilation));
  });
}

function hintToBreak(compilation: Compilation, path: readonly string[]): string {
  const otherwise = 'through a setter or a service closure.';
  const proxyable = path.filter(
    (id) => !refusesProxy(compilation, compilation.builder.definitions.get(id)?.class?.value),
  );
  if (proxyable.length === 0) return `Their classes cannot be made lazy. Inject one of them ${otherwise}`;
  const choice = proxyable.length === path.length ? 'one of them' : `"${proxyable[0]}"`;
  const bridge = ignoresLazy(compilation) ? ' and install symfony/proxy-manager-bridge' : '';
  return `Make ${choice} lazy${bridge}, or inject it ${otherwise}`;
}

function describeProblem(compilation: Compilation, endOf: AliasEnds, path: string[]): Diagnostic {
  const { builder } = compilation;
  const steps = path.map((id, at) => {
    const needed = neededFirst(compilation, endOf, builder.definitions.get(id));
    return { id, step: needed.find((dependency) => endOf(dependency.id) === path[(at + 1) % path.length]) };
  });
  const selfDecorator = steps.find(({ id, step }) => step && builder.definitions.get(id)?.decorates?.id === step.id);
  const { id, step } = selfDecorator ?? steps[0] ?? { id: '' };
  return {
    severity: 'error',
    code: 'circular-reference',
    message: `These services need each other to be built: ${describeCycle(path)}.`,
    hint: selfDecorator
      ? `"${step?.id}" now names the outermost decorator. Give "${id}" the argument "@.inner" instead.`
      : hintToBreak(compilation, path),
    ids: path,
    source: step?.source ?? builder.definitions.get(id)?.source,
  };
}

/**
 * If one argument cannot be autowired, Symfony wires none of them, and so finds no cycle. An unused class such as
 * `Category(string $name, ?Category $parent)` is therefore harmless.
 */
function mayStayUnwired({ builder, settings }: Compilation, definition: Definition): boolean {
  if (definition.deferred?.some(({ code }) => code === 'autowire-failed')) return true;
  if (settings.isWhole || !definition.discovered) return false;
  return dependenciesOf(definition).some(({ id, onInvalid }) => !onInvalid && !builder.has(id));
}

/** What the config and its bindings give stays, even where autowiring fails. */
function withoutAutowiring(definition: Definition): Definition {
  const isStated = ({ origin }: Item): boolean => origin?.kind !== 'autowire' && origin?.kind !== 'attribute';
  return { ...definition, arguments: definition.arguments.filter(isStated), calls: [] };
}

function checkAliases(builder: Builder, endOf: AliasEnds): void {
  const endless = [...builder.aliases].filter(([id]) => endOf(id) === undefined);
  for (const path of findCycles(new Map(endless.map(([id, alias]) => [id, [alias.target]])))) {
    builder.report({
      severity: 'error',
      code: 'circular-reference',
      message: `The aliases run in a circle: ${describeCycle(path)}.`,
      hint: 'Point one of them at a service.',
      ids: path,
      source: builder.aliases.get(path[0] ?? '')?.origin.source,
    });
  }
}
