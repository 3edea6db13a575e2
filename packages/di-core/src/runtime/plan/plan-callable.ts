import { callableOf } from '../../config/schema/callables.ts';
import type { Callable, Definition } from '../../model/definition.ts';
import { planExpression } from './plan-expression.ts';
import { adapt, methodName, planReference } from './plan-reference.ts';
import { planBuildParameter } from './plan-value.ts';
import { type Place, refuse } from './planner.ts';
import type { Term } from './term.ts';

/** A function, or an object and one of its methods. */
interface Callee {
  target: Term;
  method?: string;
  async: boolean;
}

/** The call of a factory or a configurator, and whether it is known to return a promise. */
export function planCall(
  place: Place,
  callable: Callable,
  definition: Definition,
  values: Term[],
): { term: Term; async: boolean } {
  if (callable.kind === 'expression') {
    return {
      term: planExpression(place, callable.text, (name) => planBuildParameter(place, name), values),
      async: false,
    };
  }
  const { target, method, async } = calleeOf(place, callable, definition);
  return { term: { kind: 'call', target, method, arguments: values }, async };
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
    const async = classes.reader?.findFunction?.(name)?.async || isAsyncFunction(implementation);
    return { target: { kind: 'export', name, value: implementation }, async };
  }
  const isStatic = callable.kind === 'static';
  const owner = isStatic
    ? (callable.class ?? definition.class?.value)
    : builder.findDefinition(callable.service.id)?.class?.value;
  const method = methodName(place, owner, callable.method);
  const async = owner !== undefined && method !== undefined && classes.method(owner, method)?.async === true;
  if (!isStatic) return { target: planReference(place, callable.service), method, async };
  if (owner !== undefined) return { target: { kind: 'export', name: owner }, method, async };
  return { target: refuse(place, 'missing-class', `has no class to call ${method}() on`), async };
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object AsyncFunction]';
}
