import type { Binding, Definition } from '../../../model/definition.ts';
import type { Origin } from '../../../model/origin.ts';
import { didYouMean } from '../../../model/suggest.ts';
import { serviceOutOfScope } from '../../causes/out-of-scope.ts';
import { type Compilation, unlessPartial } from '../../compilation.ts';
import { classNameOf } from '../../wiring/service-class.ts';
import { visitArguments } from '../../wiring/signatures.ts';

interface Unmatched {
  binding: Binding;
  services: [id: string, definition: Definition][];
}

/** Symfony refuses a `bind` line that matches no argument of any service that it reaches. */
export function checkBindings(compilation: Compilation): void {
  if (!compilation.classes.reader) return;
  for (const { binding, services } of findUnmatched(compilation)) {
    const names = parameterNames(compilation, services);
    if (!names) continue;
    const ids = services.length === 1 ? services.map(([id]) => id) : undefined;
    const name = /\$.*/.exec(binding.key)?.[0] ?? '';
    const otherwise = names.has(name) ? `Each ${name} has another type, or its value from elsewhere.` : 'Remove it.';
    compilation.builder.report({
      severity: unlessPartial(compilation),
      code: 'unused-binding',
      message: `The binding "${binding.key}" matches no argument${ids ? ` of "${ids[0]}"` : ''}.`,
      hint:
        (name && !names.has(name) ? (didYouMean(name, names) ?? meantFor(compilation, binding, name)) : undefined) ??
        otherwise,
      ids,
      source: binding.origin.source,
    });
  }
}

/** Names a service that has the parameter, and that the binding does not reach. */
function meantFor(compilation: Compilation, { origin: { source } }: Binding, name: string): string | undefined {
  for (const [id, definition] of compilation.builder.definitions) {
    if (!source || !definition.source || definition.source.file.startsWith('vendor/')) continue;
    if (parameterNames(compilation, [[id, definition]])?.has(name)) {
      return serviceOutOfScope(source, name, definition.declaredId ?? id, definition.source);
    }
  }
  return undefined;
}

function findUnmatched({ builder }: Compilation): Unmatched[] {
  const unmatched = new Map<Origin, Unmatched>();
  for (const service of builder.where(({ bindings }) => bindings.length > 0)) {
    for (const binding of service[1].bindings) {
      // A binding from an attribute may stay unused: it is also meant for subclasses.
      if (builder.usedBindings.has(binding.origin) || binding.origin.kind === 'attribute') continue;
      const entry = unmatched.get(binding.origin) ?? { binding, services: [] };
      entry.services.push(service);
      unmatched.set(binding.origin, entry);
    }
  }
  // The bindings of a definition that was replaced count as used.
  for (const { replaced = [] } of unmatched.size > 0
    ? [...builder.definitions.values(), ...builder.aliases.values()]
    : []) {
    for (const earlier of replaced) {
      if (earlier.kind === 'service') for (const { origin } of earlier.definition.bindings) unmatched.delete(origin);
    }
  }
  return [...unmatched.values()];
}

/** `undefined` where a signature cannot be read, since the binding may be meant for that one. */
function parameterNames(compilation: Compilation, services: Unmatched['services']): Set<string> | undefined {
  const { classes, settings } = compilation;
  const names = new Set<string>();
  let isComplete = true;
  for (const [, definition] of services) {
    if (definition.abstract?.value) {
      isComplete &&= settings.isWhole;
      continue;
    }
    const className = classNameOf(compilation, definition);
    if (!settings.isWhole) isComplete &&= className !== undefined && classes.hasAllMembers(className);
    visitArguments(compilation, definition, (_, lookup) => {
      if (lookup.status === 'found') for (const { name } of lookup.parameters) names.add(`$${name}`);
      else if (lookup.status === 'unknown') isComplete = false;
    });
  }
  return isComplete ? names : undefined;
}
