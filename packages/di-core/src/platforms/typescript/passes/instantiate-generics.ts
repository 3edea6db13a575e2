import type { ParameterInfo } from '../../../classes/class-info.ts';
import { isProjectModule } from '../../../classes/typescript/export-name.ts';
import { baseName, hasAnyType } from '../../../classes/typescript/generic-name.ts';
import type { Compilation } from '../../../compiler/compilation.ts';
import { isGiven, visitArguments } from '../../../compiler/wiring/signatures.ts';
import { needOf } from '../../../compiler/wiring/site.ts';
import { changedCopy, type Definition } from '../../../model/definition.ts';

/**
 * A generic class of the project gets a service for each set of type arguments that is asked for, so that `Store<User>`
 * and `Store<Order>` share no state, and each gets its own `Repo<T>`. With only one set, the service itself takes it.
 */
export function instantiateGenerics(compilation: Compilation): void {
  const { builder } = compilation;
  const copies = new Map<string, Set<string>>();
  // The loop also meets the copies, which may ask for further ones.
  for (const definition of builder.definitions.values()) {
    for (const instance of instancesAskedBy(compilation, definition)) {
      if (hasAnyType(instance) || builder.has(instance)) continue;
      const made = instantiate(compilation, instance);
      if (made) copies.set(made.template, (copies.get(made.template) ?? new Set<string>()).add(made.id));
    }
  }
  for (const [template, ids] of copies) {
    const [id = ''] = ids;
    const [original, copy] = [builder.definitions.get(template), builder.definitions.get(id)];
    if (ids.size > 1 || !original || !copy?.class) continue;
    original.class = copy.class;
    builder.definitions.delete(id);
    builder.aliases.set(id, { target: template, origin: copy.class.origin });
  }
}

/** The generic types that a service decorates or is autowired with. A type alias that has a service comes first. */
function instancesAskedBy(compilation: Compilation, definition: Definition): string[] {
  const { decorates, autowire, abstract } = definition;
  const slots = autowire?.value && !abstract?.value ? openSlotsOf(compilation, definition) : [];
  const needed = slots.flatMap((slot) => {
    const { instance, exact = [] } = needOf(compilation, slot);
    return instance === undefined || exact.some((id) => compilation.builder.has(id)) ? [] : instance;
  });
  return decorates && decorates.id !== baseName(decorates.id) ? [decorates.id, ...needed] : needed;
}

function openSlotsOf(compilation: Compilation, definition: Definition): ParameterInfo[] {
  const { classes } = compilation;
  const slots: ParameterInfo[] = [];
  visitArguments(compilation, definition, (items, lookup) => {
    if (lookup.status === 'found') slots.push(...lookup.parameters.filter((_, position) => !isGiven(items, position)));
  });
  const className = definition.class?.value ?? '';
  const isController = definition.tags.some(({ name }) => name === 'controller.service_arguments');
  for (const { attributes, parameters } of classes.methods(className)) {
    if (isController || attributes.length > 0) slots.push(...parameters);
  }
  for (const property of classes.properties(className)) if (property.attributes.length > 0) slots.push(property);
  return [...slots, ...slots.flatMap(({ type }) => type?.properties?.() ?? [])];
}

/** Gives `instance` a service, if the one of its bare type is built from a generic class that takes the same arguments. */
function instantiate(
  { builder, classes }: Compilation,
  instance: string,
): { template: string; id: string } | undefined {
  const base = baseName(instance);
  const template = builder.resolveAlias(base) ?? base;
  const definition = builder.definitions.get(template);
  const { value: className = '', origin } = definition?.class ?? {};
  if (!definition || !origin || definition.factory || definition.synthetic?.value || definition.abstract?.value)
    return undefined;
  if (!isProjectModule(className) || className !== baseName(className)) return undefined;
  if (classes.find(className)?.typeParameters === undefined) return undefined;
  const id = className + instance.slice(base.length);
  const isDecorated = [...builder.definitions.values()].some(
    ({ decorates }) => decorates && (decorates.id === base || decorates.id === template),
  );
  if (isDecorated || classes.isSubtype(id, instance) !== 'yes') return undefined;

  if (id !== instance) builder.aliases.set(instance, { target: id, origin: { kind: 'autowire', via: base } });
  if (builder.has(id)) return undefined;
  builder.definitions.set(
    id,
    changedCopy(definition, {
      class: { value: id, origin },
      public: undefined,
      tags: [],
    }),
  );
  return { template, id };
}
