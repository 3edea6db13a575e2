import type { Definition } from '../../model/definition.ts';
import type { Origin } from '../../model/origin.ts';
import type { Value } from '../../model/value.ts';

/** Makes a service the closure of a callable. With a class of its own it is an adapter, which is always lazy. */
export function makeClosureOf(definition: Definition, callable: Value, origin: Origin): void {
  definition.class ??= { value: 'Closure', origin };
  if (definition.class.value !== 'Closure') definition.lazy = { value: true, origin };
  definition.factory = { value: { kind: 'static', class: 'Closure', method: 'fromCallable' }, origin };
  definition.arguments = [{ key: 0, value: callable, origin }];
  definition.fromCallable = true;
}
