import type { Callable, Definition, Tag } from '../../../model/definition.ts';
import type { Fact, Origin } from '../../../model/origin.ts';
import { parametersBehind, placeholdersIn } from '../../../model/placeholders.ts';
import { hasItems, mapList, replaceItems } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';
import { ServiceParameters } from '../../service-parameters.ts';

/** Replaces '%name%' everywhere. Each value remembers the parameters that it was written with. */
export function resolveParameters(compilation: Compilation): void {
  const { builder } = compilation;
  const parameters = new ServiceParameters(compilation);
  const naming = (origin: Origin, ...written: unknown[]): Origin => {
    const names = written.flatMap((text) => (typeof text === 'string' ? placeholdersIn(text) : []));
    const declared = names.flatMap(parametersBehind).filter((name) => builder.parameters.has(name));
    return declared.length > 0 ? { ...origin, parameters: declared } : origin;
  };
  // A tag's attributes are resolved by the pass that reads them.
  const tag = (written: Tag): Tag => {
    const origin = naming(written.origin, ...Object.values(written.attributes).flat());
    return origin === written.origin ? written : { ...written, origin };
  };
  for (const [id, definition] of builder.where(mayNameParameters)) {
    const text = (fact: Fact<string>): Fact<string> => {
      const value = parameters.resolve(fact.value, id, definition, fact.origin.source);
      return typeof value === 'string' && value !== fact.value
        ? { value, origin: naming(fact.origin, fact.value) }
        : fact;
    };
    const callable = (fact: Fact<Callable>): Fact<Callable> => {
      const { value, origin } = fact;
      if (value.kind !== 'static' || !value.class?.includes('%')) return fact;
      const resolved = text({ value: value.class, origin });
      return { origin: resolved.origin, value: { ...value, class: resolved.value } };
    };
    definition.class &&= text(definition.class);
    definition.file &&= text(definition.file);
    definition.factory &&= callable(definition.factory);
    definition.configurator &&= callable(definition.configurator);
    definition.tags = mapList(definition.tags, tag);
    replaceItems(definition, (item) => parameters.resolveItem(item, id, definition));
    definition.bindings = mapList(definition.bindings, (binding) => parameters.resolveItem(binding, id, definition));
  }
  parameters.resolveDeclarations();
}

/** A class that a `resource` rule found is a name already. */
function mayNameParameters(definition: Definition): boolean {
  const { class: className, file, factory, configurator, tags, bindings } = definition;
  if (className?.origin.kind !== 'resource' || file || factory || configurator) return true;
  return hasItems(definition) || tags.length + bindings.length > 0;
}
