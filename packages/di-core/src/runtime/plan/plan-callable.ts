import { callableOf } from '../../config/schema/callables.ts';
import type { Callable, Definition } from '../../model/definition.ts';
import type { Result } from './plan.ts';
import { planExpression } from './plan-expression.ts';
import { adapt, methodName, planReference } from './plan-reference.ts';
import { planBuildParameter } from './plan-value.ts';
import { type Place, refuse } from './planner.ts';
import type { Term } from './term.ts';

/** A function, or an object and one of its methods. */
interface Callee {
  target: Term;
  method?: string;
  gives: Result;
}

/** The call of a factory or a configurator, and what it gives. */
export function planCall(
  place: Place,
  callable: Callable,
  definition: Definition,
  values: Term[],
): { term: Term; gives: Result } {
  if (callable.kind === 'expression') {
    return {
      term: planExpression(place, callable.text, (name) => planBuildParameter(place, name), values),
      gives: 'either',
    };
  }
  const { target, method, gives } = calleeOf(place, callable, definition);
  return { term: { kind: 'call', target, method, arguments: values }, gives };
}

/** A service made by `from_callable`: the function itself, or an adapter to the service's class. */
export function planClosure(place: Place, definition: Definition): Term {
  const callable = callableOf(definition.arguments[0]?.value ?? null);
  if (!callable || callable.kind === 'expression')
    return refuse(place, 'invalid-argument', 'is not made of a callable');
  const { target, method } = calleeOf(place, callable, definition);
  const bound: Term = method === undefined ? target : { kind: 'method', target, method };
  const closure: Term = definition.lazy?.value ? { kind: 'lazy', as: 'function', target: bound } : bound;
  return adapt(place, closure, definition.class?.value);
}

function calleeOf(place: Place, callable: Exclude<Callable, { kind: 'expression' }>, definition: Definition): Callee {
  const { builder, classes } = place;
  if (callable.kind === 'function') {
    const { name, implementation } = callable;
    const gives = resultOf(isAsyncFunction(implementation) || classes.reader?.findFunction?.(name)?.async);
    return { target: { kind: 'export', name, value: implementation }, gives };
  }
  if (callable.kind === 'service') {
    const owner = builder.findDefinition(callable.service.id);
    const method = methodName(place, owner?.class?.value, callable.method);
    return { target: planReference(place, callable.service), method, gives: resultOfMethod(place, owner, method) };
  }
  const owner = callable.class ?? definition.class?.value;
  const method = methodName(place, owner, callable.method);
  if (owner === undefined)
    return { target: refuse(place, 'missing-class', `has no class to call ${method}() on`), gives: 'value' };
  const gives = resultOf(method === undefined ? undefined : classes.method(owner, method)?.async);
  return { target: { kind: 'export', name: owner }, method, gives };
}

/** An object that we do not build with `new` may be of a subclass, and TypeScript lets that make a `void` method async. */
export function resultOfMethod({ classes }: Place, owner: Definition | undefined, name: string | undefined): Result {
  const method = owner?.class && name !== undefined ? classes.method(owner.class.value, name) : undefined;
  const mayBeOverridden = (owner?.factory || owner?.synthetic?.value) && method?.returnType?.kind !== 'class';
  return resultOf(method?.async || (mayBeOverridden ? undefined : method?.async));
}

function resultOf(isAsync: boolean | undefined): Result {
  if (isAsync === undefined) return 'either';
  return isAsync ? 'promise' : 'value';
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object AsyncFunction]';
}
