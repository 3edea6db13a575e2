import { lazyFunction, methodOf } from '../callables.ts';
import { ServiceIterator, ServiceLocator } from '../collections.ts';
import { ContainerException } from '../exceptions.ts';
import { lazyProxy } from '../lazy-proxy.ts';
import type { Entry, ExportTerm, Term } from '../plan/term.ts';
import { existing, type InScope, type Provider, type Untyped, withinScope } from '../provider.ts';
import type { Runtime } from '../runtime.ts';
import { instantiator, subclassInstantiator } from './instantiate.ts';
import { operate } from './operate.ts';

/** Computes a term. `instance` is the object that is being set up. */
export type Evaluator = (scope?: InScope, instance?: Untyped) => Untyped;

/** What the names in a term stand for. */
export interface Links {
  runtime: Runtime;
  providerOf(id: string): Provider;
  isAsync(id: string): boolean;
  exportOf(term: ExportTerm): Untyped;
  /** The services that an async build has waited for. */
  awaited?: ReadonlyMap<Term, unknown>;
}

/** Turns a term into closures once, so that building a service again walks no data. */
export function evaluatorOf(links: Links, term: Term): Evaluator {
  const { runtime } = links;
  switch (term.kind) {
    case 'service':
      return links.awaited?.has(term) ? constant(links.awaited.get(term)) : links.providerOf(term.id);
    case 'new': {
      const type = links.exportOf(term.class);
      const values = term.arguments.map((argument) => evaluatorOf(links, argument));
      if (term.getters.length === 0) return instantiator(type, values);
      const getters = term.getters.map(([name, value]) => [name, deferred(links, value)] as const);
      return subclassInstantiator(type, values, getters, term.accessors);
    }
    case 'literal':
      return constant(term.value);
    case 'export':
      return constant(links.exportOf(term));
    case 'text':
      return after(all(links, term.parts), (parts) => parts.join(''));
    case 'env':
      return () => runtime.env(term.name);
    case 'parameter':
      return () => runtime.getParameter(term.name);
    case 'list':
      return all(links, term.items);
    case 'record': {
      const values = term.entries.map(([, value]) => value);
      return after(all(links, values), (results) =>
        Object.fromEntries(term.entries.map(([key], position) => [key, results[position]])),
      );
    }
    case 'iterator':
      return (scope) => new ServiceIterator(membersOf(links, term.entries, scope));
    case 'locator':
      return (scope) => new ServiceLocator(membersOf(links, term.entries, scope));
    case 'existing':
      return (scope) => existing(links.providerOf(term.id), scope);
    case 'missing':
      return () => runtime.missing(term.id, term.user);
    case 'container':
      return (scope) => runtime.containerOf(term.inScope ? scope : undefined);
    case 'instance':
      return (_, instance) => instance;
    case 'closure': {
      const body = deferred(links, term.body);
      return (scope) => () => body(scope);
    }
    case 'lazy': {
      if (term.eager) return evaluatorOf(links, term.target);
      const build = deferred(links, term.target);
      if (term.as === 'function') return (scope) => lazyFunction(() => build(scope));
      return (scope) => lazyProxy(() => build(scope), term.class && links.exportOf(term.class));
    }
    case 'method':
      return after(evaluatorOf(links, term.target), (target) => methodOf(withMethod(target, term.method), term.method));
    case 'adapter': {
      const prototype = term.class ? links.exportOf(term.class).prototype : Object.prototype;
      return after(evaluatorOf(links, term.target), (target) =>
        Object.assign(Object.create(prototype), { [term.method]: target }),
      );
    }
    case 'call': {
      const { method, optional } = term;
      const [callee, values] = [evaluatorOf(links, term.target), all(links, term.arguments)];
      return (scope, instance) => {
        const target = callee(scope, instance);
        if (optional && target == null) return undefined;
        return method === undefined
          ? target(...values(scope, instance))
          : withMethod(target, method)[method](...values(scope, instance));
      };
    }
    case 'member':
      return after(evaluatorOf(links, term.target), (target) =>
        term.optional ? target?.[term.name] : target[term.name],
      );
    case 'assign':
      return after(evaluatorOf(links, term.value), (value, instance) => {
        instance[term.name] = value;
      });
    case 'operation':
      return operate(
        term.operator,
        term.operands.map((operand) => evaluatorOf(links, operand)),
      );
    case 'deprecated':
      return after(evaluatorOf(links, term.value), (value) => runtime.deprecated(term.message, value));
  }
}

function constant(value: unknown): Evaluator {
  return () => value;
}

function all(links: Links, terms: readonly Term[]): Evaluator {
  const evaluators = terms.map((term) => evaluatorOf(links, term));
  return (scope, instance) => evaluators.map((evaluate) => evaluate(scope, instance));
}

function after(evaluate: Evaluator, next: (value: Untyped, instance: Untyped) => unknown): Evaluator {
  return (scope, instance) => next(evaluate(scope, instance), instance);
}

function membersOf(links: Links, entries: readonly Entry[], scope: InScope): [string, Provider][] {
  return entries.map(([key, value]) => {
    const provider = value.kind === 'service' ? links.providerOf(value.id) : evaluatorOf(links, value);
    return [key, scope ? withinScope(provider, scope) : provider];
  });
}

/** The body of a closure, which gives a promise for an async service. It may lead back to the closure's holder. */
function deferred(links: Links, body: Term): Evaluator {
  if (body.kind === 'service' && links.isAsync(body.id)) return (scope) => links.providerOf(body.id).resolve?.(scope);
  let evaluate: Evaluator | undefined;
  return (scope) => {
    evaluate ??= evaluatorOf(links, body);
    return evaluate(scope);
  };
}

function withMethod(target: Untyped, method: string): Untyped {
  if (typeof target?.[method] === 'function') return target;
  const owner = typeof target === 'function' ? target.name : (target?.constructor?.name ?? String(target));
  throw new ContainerException(`The container is told to call ${method}() on ${owner}, which has no such method.`);
}
