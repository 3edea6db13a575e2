import { baseName, hasAnyType, mayBeSameType } from '../../classes/typescript/generic-name.ts';
import type { Definition } from '../../model/definition.ts';
import type { Compilation } from '../compilation.ts';

/** Whether the service under `id` may be an `instance` such as `Repo<Order>`. One that states no arguments may be any. */
export function hasTypeArguments(compilation: Compilation, id: string, instance: string): boolean {
  const stated = statedInstances(compilation, id, baseName(instance));
  return stated.length === 0 || stated.some((name) => mayBeSameType(name, instance));
}

/** The instances of a generic type that a service is declared to be, by itself or by a service that it decorates. */
export function statedInstances(compilation: Compilation, id: string, base: string): string[] {
  const { builder, classes } = compilation;
  const layers = new Set([builder.findDefinition(id)]);
  for (const layer of layers) {
    const types = layer
      ? typesOf(compilation, layer).flatMap((type) => [...classes.ancestry(type).types.values()])
      : [];
    const instances = types.filter((type) => type !== base && baseName(type) === base);
    // A generic parent is listed both with its arguments and without.
    const whole = instances.filter((type) => !hasAnyType(type));
    if (instances.length > 0) return whole.length > 0 ? whole : instances;
    if (layer?.decorates?.innerId !== undefined) layers.add(builder.findDefinition(layer.decorates.innerId));
  }
  return [];
}

/** Its class, and what its factory says that it returns. */
function typesOf({ builder, classes }: Compilation, definition: Definition): string[] {
  const [className, factory] = [definition.class?.value, definition.factory?.value];
  const owner =
    factory?.kind === 'service'
      ? builder.findDefinition(factory.service.id)?.class?.value
      : factory?.kind === 'static' && (factory.class ?? className);
  const signature =
    factory?.kind === 'function'
      ? classes.reader?.findFunction?.(factory.name)
      : owner && factory && 'method' in factory
        ? classes.method(owner, factory.method)
        : undefined;
  const returned = signature?.returnType;
  return [className, returned?.kind === 'class' ? (returned.instance ?? returned.name) : undefined].filter(
    (type) => type !== undefined,
  );
}
