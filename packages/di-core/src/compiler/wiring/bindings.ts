import type { ParameterInfo } from '../../classes/class-info.ts';
import { argumentName, bindingType, serviceType } from '../../classes/type-names.ts';
import { isSince } from '../../model/version.ts';
import { needOf, type Site, type Wired } from './site.ts';

/** The most specific binding for a method's parameter: by type and name, by name, or by class. */
export function bindParameter(site: Site, parameter: ParameterInfo): Wired | undefined {
  if (site.definition.bindings.length === 0) return undefined;
  const { name = parameter.name, exact = [] } = needOf(site, parameter);
  // Since 7.4, a parameter with a `#[Target]` is also bound by its own name.
  const ownName = isSince(site.settings.version, 7, 4) ? [`$${parameter.name}`] : [];
  const names = [`$${name}`, `$${argumentName(name)}`, ...ownName];
  const type = bindingType(parameter.type);
  const spellings = [...exact, parameter.type?.written, type].filter((spelling) => spelling);
  const typed = spellings.flatMap((spelling) => names.map((key) => `${spelling} ${key}`));
  return bind(site, [...typed, ...names, ...(serviceType(parameter.type) ? [...exact, type] : [])]);
}

/** A required property or a subscribed service is bound by its type, never by its name alone. */
export function bindType(site: Site, type: string, name: string | undefined): Wired | undefined {
  return bind(site, name === undefined ? [type] : [`${type} $${name}`, type]);
}

function bind({ builder, definition }: Site, keys: readonly string[]): Wired | undefined {
  for (const wanted of keys) {
    const binding = definition.bindings.find((candidate) => candidate.key === wanted);
    if (!binding) continue;
    const { key, origin, ...bound } = binding;
    builder.usedBindings.add(origin);
    return { ...bound, origin: { kind: 'binding', source: origin.source, via: key } };
  }
  return undefined;
}
