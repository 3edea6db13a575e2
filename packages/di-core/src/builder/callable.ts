import { callableOf } from '../config/schema/callables.ts';
import type { Callable } from '../model/definition.ts';
import type { ClassOf, Untyped } from '../runtime/provider.ts';
import { Expression } from './arguments.ts';
import { classNamed, nameOf } from './class-names.ts';
import { fromValue } from './from-value.ts';
import { TO_VALUE, toValue } from './to-value.ts';

/**
 * A function; `[Class, 'staticMethod']`; `[new Reference('id'), 'method']`; `[null, 'method']` for the service's own
 * class; a `Reference` to a function; an `Expression`; or a name such as './src/db.ts#connect'.
 */
export type CallableSpec = ((...values: Untyped[]) => unknown) | readonly [unknown, string] | string | object;

export function toCallable(given: CallableSpec): Callable {
  if (typeof given === 'function') return toFunction(given);
  const [owner, method] = Array.isArray(given) ? given : [];
  if (typeof owner === 'function') return { kind: 'static', class: nameOf(owner as ClassOf), method };
  if (typeof owner?.[method] === 'function' && typeof owner === 'object' && !(TO_VALUE in owner)) {
    return toCallable(owner[method].bind(owner));
  }
  const callable = callableOf(
    toValue(typeof given === 'string' && given.startsWith('@=') ? new Expression(given.slice(2)) : given),
  );
  if (callable) return callable;
  throw new TypeError('Give a function, [Class, "staticMethod"] or [new Reference("id"), "method"].');
}

export function toFunction(implementation: { name: string }): Extract<Callable, { kind: 'function' }> {
  return { kind: 'function', name: `#${implementation.name || '(anonymous)'}`, implementation };
}

export function fromCallable(callable: Callable | undefined): Untyped {
  switch (callable?.kind) {
    case 'function':
      return callable.implementation ?? callable.name;
    case 'static':
      return [classNamed(callable.class ?? '')?.value ?? callable.class ?? null, callable.method];
    case 'service':
      return [fromValue(callable.service), callable.method];
    case 'expression':
      return fromValue(callable);
    default:
      return null;
  }
}
