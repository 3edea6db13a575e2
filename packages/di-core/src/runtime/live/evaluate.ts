import { lazyFunction, methodOf } from '../callables.ts';
import { ServiceIterator, ServiceLocator } from '../collections.ts';
import { ContainerException } from '../exceptions.ts';
import { lazyProxy } from '../lazy-proxy.ts';
import type { Entry, ExportTerm, Term } from '../plan/term.ts';
import { existing, type Provider, type Untyped } from '../provider.ts';
import type { Runtime } from '../runtime.ts';
import { instantiator, subclassInstantiator } from './instantiate.ts';
import { operate } from './operate.ts';

/** Computes a term. `instance` is the object that is being set up. */
export type Evaluator = (instance?: Untyped) => Untyped;

export interface Scope {
  runtime: Runtime;
  providerOf(id: string): Provider;
  isAsync(id: string): boolean;
  exportOf(term: ExportTerm): Untyped;
  /** The services that an async build has waited for. */
  awaited?: ReadonlyMap<Term, unknown>;
}

/** Turns a term into closures once, so that building a service again walks no data. */
export function evaluatorOf(scope: Scope, term: Term): Evaluator {
  const { runtime } = scope;
  const of = (inner: Term): Evaluator => evaluatorOf(scope, inner);
  const all = (terms: Term[]): Evaluator => {
    const evaluators = terms.map(of);
    return (instance) => evaluators.map((evaluate) => evaluate(instance));
  };
  const after = (evaluate: Evaluator, next: (value: Untyped, instance: Untyped) => unknown): Evaluator => {
    return (instance) => next(evaluate(instance), instance);
  };
  const providers = (entries: Entry[]): [string, Provider][] =>
    entries.map(([key, value]) => [key, value.kind === 'service' ? scope.providerOf(value.id) : of(value)]);

  switch (term.kind) {
    case 'literal':
      return constant(term.value);
    case 'export':
      return constant(scope.exportOf(term));
    case 'text':
      return after(all(term.parts), (parts) => parts.join(''));
    case 'env':
      return () => runtime.env(term.name);
    case 'parameter':
      return () => runtime.getParameter(term.name);
    case 'list':
      return all(term.items);
    case 'record':
      return after(all(term.entries.map(([, value]) => value)), (values) =>
        Object.fromEntries(term.entries.map(([key], position) => [key, values[position]])),
      );
    case 'iterator':
      return () => new ServiceIterator(providers(term.entries));
    case 'locator':
      return () => new ServiceLocator(providers(term.entries));
    case 'service':
      return scope.awaited?.has(term) ? constant(scope.awaited.get(term)) : scope.providerOf(term.id);
    case 'existing':
      return () => existing(scope.providerOf(term.id));
    case 'missing':
      return () => runtime.missing(term.id, term.user);
    case 'container':
      return () => runtime.container;
    case 'instance':
      return (instance) => instance;
    case 'closure':
      return () => closureOf(scope, term.body);
    case 'lazy': {
      if (term.eager) return of(term.target);
      const build = closureOf(scope, term.target);
      return () =>
        term.as === 'function' ? lazyFunction(build) : lazyProxy(build, term.class && scope.exportOf(term.class));
    }
    case 'method':
      return after(of(term.target), (target) => methodOf(withMethod(target, term.method), term.method));
    case 'adapter': {
      const prototype = term.class ? scope.exportOf(term.class).prototype : Object.prototype;
      return after(of(term.target), (target) => Object.assign(Object.create(prototype), { [term.method]: target }));
    }
    case 'new': {
      const type = scope.exportOf(term.class);
      const getters = term.getters.map(([name, value]) => [name, closureOf(scope, value)] as const);
      const values = term.arguments.map(of);
      return getters.length > 0
        ? subclassInstantiator(type, values, getters, term.accessors)
        : instantiator(type, values);
    }
    case 'call': {
      const { method, optional } = term;
      const values = all(term.arguments);
      return after(of(term.target), (target, instance) => {
        if (optional && target == null) return undefined;
        return method === undefined
          ? target(...values(instance))
          : withMethod(target, method)[method](...values(instance));
      });
    }
    case 'member':
      return after(of(term.target), (target) => (term.optional ? target?.[term.name] : target[term.name]));
    case 'assign':
      return after(of(term.value), (value, instance) => {
        instance[term.name] = value;
      });
    case 'operation':
      return operate(term.operator, term.operands.map(of));
    case 'deprecated':
      return after(of(term.value), (value) => runtime.deprecated(term.message, value));
  }
}

function constant(value: unknown): Evaluator {
  return () => value;
}

/** The body is looked at only when it is called, since it may lead back to the service that holds the closure. */
function closureOf(scope: Scope, body: Term): () => unknown {
  if (body.kind === 'service' && scope.isAsync(body.id)) return () => scope.providerOf(body.id).resolve?.();
  let evaluate: Evaluator | undefined;
  return () => {
    evaluate ??= evaluatorOf(scope, body);
    return evaluate();
  };
}

function withMethod(target: Untyped, method: string): Untyped {
  if (typeof target?.[method] === 'function') return target;
  const owner = typeof target === 'function' ? target.name : (target?.constructor?.name ?? String(target));
  throw new ContainerException(`The container is told to call ${method}() on ${owner}, which has no such method.`);
}
