import type { ParameterInfo } from '../../../classes/class-info.ts';
import type { Builder } from '../../../model/builder.ts';
import type { Definition } from '../../../model/definition.ts';
import { type Item, isKind } from '../../../model/value.ts';
import type { Compilation } from '../../compilation.ts';
import { hasOnlyConstructor } from '../../memory/wiring-inputs.ts';

/**
 * Most of an application's services take classes, and get the services that are named after them. The checks that
 * follow could find nothing in those, so they are spared. A cycle is the exception: search for it before this.
 */
export function settleExactlyWired({ builder, classes, settings }: Compilation): void {
  if (!classes.reader || settings.dialect.hasStructuralTypes) return;
  builder.definitions.forEach((definition) => {
    if (definition.settled || !definition.autowire?.value || !hasOnlyConstructor(definition)) return;
    const lookup = classes.constructorOf(definition.class?.value ?? '');
    const items = definition.arguments;
    if (lookup.status !== 'found' || lookup.parameters.length !== items.length) return;
    if (lookup.parameters.every((parameter, at) => isExact(builder, parameter, items[at] as Item)))
      builder.settle(definition);
  });
}

function isExact({ definitions }: Builder, { type, attributes }: ParameterInfo, { value, origin }: Item): boolean {
  if (origin?.kind !== 'autowire' || attributes.length > 0 || type?.kind !== 'class') return false;
  const service: Definition | undefined =
    isKind(value, 'reference') && value.id === type.name ? definitions.get(value.id) : undefined;
  return service?.class?.value === type.name && !service.abstract?.value;
}
