import { findAttributes, stringArgument } from '../classes/attributes.ts';
import { baseName, hasAnyType } from '../classes/typescript/generic-name.ts';
import type { Origin } from '../model/origin.ts';
import type { FileContext } from './context.ts';

/**
 * The aliases that resource rules give in TypeScript beyond Symfony's: of an abstract class with one subclass, of
 * `Repo<User>` with one implementation, and of a type whose other implementations all decorate it.
 */
export function aliasSoleImplementations(
  context: FileContext,
  types: ReadonlyMap<string, Origin>,
  classNames: Iterable<string>,
): void {
  const { builder, classes } = context;
  const implementations = new Map<string, string[]>();
  for (const name of classNames) {
    const decorated = decoratedBy(context, name).map(baseName);
    for (const type of classes.ancestry(name).types.values()) {
      const isCandidate = types.has(baseName(type)) && !hasAnyType(type) && !decorated.includes(baseName(type));
      if (isCandidate && !implementations.get(type)?.push(name)) implementations.set(type, [name]);
    }
  }
  for (const [type, [target, another]] of implementations) {
    const origin = types.get(baseName(type));
    if (origin && target && !another && !builder.has(type)) builder.setAlias(type, { target, origin });
  }
}

function decoratedBy({ builder, classes }: FileContext, name: string): string[] {
  const attributes = findAttributes(classes, classes.find(name), ['AsDecorator']);
  const stated = builder.definitions.get(name)?.decorates?.id;
  const ids = [
    ...attributes.map((it) => stringArgument(it, 'decorates')),
    stated && classes.reader?.canonicalName?.(stated),
  ];
  return ids.filter((id) => id !== undefined);
}
