import { type Item, isList, isScalar, type Value } from '../model/value.ts';
import type { Untyped } from '../runtime/provider.ts';
import { AbstractArgument, Argument, Expression } from './arguments.ts';
import { inlineOf } from './inline-definitions.ts';
import { numberOfBehavior, Reference } from './reference.ts';

/** The reverse of `toValue`, for compiler passes that read definitions. */
export function fromValue(value: Value): Untyped {
  if (isScalar(value)) return value;
  switch (value.kind) {
    case 'object':
      return value.object;
    case 'array':
      return value.isMap ? toRecord(value.items) : fromItems(value.items);
    case 'reference':
      if (value.as) return new Argument(value);
      return inlineOf(value)?.wrapper ?? new Reference(value.id, numberOfBehavior(value.onInvalid));
    case 'expression':
      return new Expression(value.text);
    case 'abstract':
      return new AbstractArgument(value.text);
    default:
      return new Argument(value);
  }
}

/** An array where the keys are 0, 1, 2…, otherwise an object. */
export function fromItems(items: readonly Item[]): Untyped {
  return isList(items) ? items.map(({ value }) => fromValue(value)) : toRecord(items);
}

export function toRecord(items: readonly Item[]): Record<string, Untyped> {
  return Object.fromEntries(items.map(({ key, value }) => [key, fromValue(value)]));
}
