import type { Callable } from '../../../model/definition.ts';
import type { Fact } from '../../../model/origin.ts';
import { mapList, replaceItems } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';
import { ServiceParameters } from '../../service-parameters.ts';

/** Replaces '%name%' everywhere. Each value remembers the parameters that it was written with. */
export function resolveParameters(compilation: Compilation): void {
  const { builder } = compilation;
  const parameters = new ServiceParameters(compilation);
  for (const [id, definition] of builder.definitions) {
    const text = (fact: Fact<string>): Fact<string> => {
      const value = parameters.resolve(fact.value, id, definition, fact.origin.source);
      return typeof value === 'string' && value !== fact.value ? { ...fact, value } : fact;
    };
    const callable = (fact: Fact<Callable>): Fact<Callable> => {
      const { value, origin } = fact;
      if (value.kind !== 'static' || !value.class?.includes('%')) return fact;
      return { origin, value: { ...value, class: text({ value: value.class, origin }).value } };
    };
    definition.class &&= text(definition.class);
    definition.file &&= text(definition.file);
    definition.factory &&= callable(definition.factory);
    definition.configurator &&= callable(definition.configurator);
    replaceItems(definition, (item) => parameters.resolveItem(item, id, definition));
    definition.bindings = mapList(definition.bindings, (binding) => parameters.resolveItem(binding, id, definition));
  }
  parameters.resolveDeclarations();
}
