import type { Source } from '../../model/origin.ts';
import { type ExportTerm, findTerms, partsOf, type Term } from './term.ts';

/** A compiled container with nothing left to decide: what the live container and the generator both start from. */
export interface Plan {
  /** Only those that a public id leads to. */
  services: Map<string, PlannedService>;
  /** Each public id, and the service behind it. */
  exposed: Map<string, string>;
  /** The public ids that name a class or a symbol. */
  publicKeys: string[];
  /** The private ones that are in use, which only `override` asks for. */
  privateKeys: string[];
  /** Each alias in use, and the service at its end. */
  aliases: Map<string, string>;
  /** Each id that leads to decorators, and the service inside them. */
  originals: Map<string, string>;
  parameters: Map<string, Term>;
  /** By public id and method: the method's parameters, and what is injected into each. */
  actions: Map<string, Map<string, PlannedParameter[]>>;
  /** The ids in each group of services that need each other through a setter. */
  cycles: string[][];
  private: string[];
  abstract: string[];
}

export interface PlannedParameter {
  name: string;
  value?: Term;
}

/** What a call gives. It is 'either' where the source does not say. */
export type Result = 'value' | 'promise' | 'either';

export interface PlannedService {
  id: string;
  class?: string;
  source?: Source;
  /** It is built once: in the container or, if it is `scoped`, in each scope. */
  shared: boolean;
  scoped: boolean;
  /** It is scoped, or is not shared and uses a service that needs a scope. */
  needsScope: boolean;
  /** Absent for a synthetic service. */
  create?: Term;
  /** What `create` gives. */
  gives: Result;
  /** The steps up to the last call that returns a clone: the service does not exist before them. */
  finish: Step[];
  setUp: Step[];
  /** The steps from the first that leads back to this service, and the position of its cycle in the plan. */
  closes?: { cycle: number; steps: Step[] };
  /** Ends the instance; `false` where nothing is to be called. Absent where its own dispose method will do. */
  dispose?: Term | false;
  /** Whether building it takes an `await`, for its own factory or calls, or for a dependency's. */
  async: 'no' | 'maybe' | 'yes';
}

export interface Step {
  term: Term;
  gives: Result;
  /** Its result takes the place of the instance. */
  replaces?: boolean;
  /** It is skipped unless these services have been built. */
  requires: string[];
}

export function plainService(id: string, create: Term | undefined, shared: boolean): PlannedService {
  return { id, shared, scoped: false, needsScope: false, create, gives: 'value', finish: [], setUp: [], async: 'no' };
}

export function constructionOf({ create, finish }: PlannedService): Term[] {
  return [...(create ? [create] : []), ...finish.map((step) => step.term)];
}

function stepsOf({ finish, setUp, closes }: PlannedService): Step[] {
  return [...finish, ...setUp, ...(closes?.steps ?? [])];
}

/** All that building it evaluates. */
export function termsOf(service: PlannedService): Term[] {
  const terms = stepsOf(service).map((step) => step.term);
  return service.create ? [service.create, ...terms] : terms;
}

/** The terms that belong to no service. */
export function looseTermsOf({ parameters, actions }: Plan): Term[] {
  const injected = [...actions.values()].flatMap((methods) => [...methods.values()].flat());
  return [...parameters.values(), ...injected.flatMap(({ value }) => value ?? [])];
}

/** Each class, function and constant that the plan names, once, with the first id that needs it. */
export function exportsOf(plan: Plan): { term: ExportTerm; user: string; source?: Source }[] {
  const found = new Map<unknown, { term: ExportTerm; user: string; source?: Source }>();
  const add = (terms: Term[], user: string, source?: Source): void => {
    for (const term of findTerms(terms, 'export', 'ever')) {
      if (!found.has(term.value ?? term.name)) found.set(term.value ?? term.name, { term, user, source });
    }
  };
  for (const service of plan.services.values()) {
    add(termsOf(service), service.id, service.source);
    if (service.dispose) add([service.dispose], service.id, service.source);
  }
  add(looseTermsOf(plan), 'service_container');
  return [...found.values()];
}

/** The `first` services, and those among the `candidates` that need one of them, directly or through each other. */
export function withUsers(
  first: readonly PlannedService[],
  candidates: readonly PlannedService[],
  needs: (terms: Term[]) => string[],
): Set<PlannedService> {
  const users = new Map<string, PlannedService[]>();
  for (const service of first.length > 0 ? candidates : []) {
    for (const id of needs(termsOf(service))) {
      if (!users.get(id)?.push(service)) users.set(id, [service]);
    }
  }
  const found = new Set(first);
  for (const { id } of found) for (const user of users.get(id) ?? []) found.add(user);
  return found;
}

/** The `%env()%` expressions that must have a value. One that is read only under a condition need not. */
export function requiredEnvOf(plan: Plan): string[] {
  const names = new Set<string>();
  const visit = (term: Term): void => {
    if (term.kind === 'env') names.add(term.name);
    const isConditional = term.kind === 'operation' && ['?:', '&&', '||', '??'].includes(term.operator);
    for (const part of partsOf(term, true).slice(0, isConditional ? 1 : undefined)) visit(part);
  };
  for (const term of [...[...plan.services.values()].flatMap(termsOf), ...looseTermsOf(plan)]) visit(term);
  return [...names];
}

/**
 * Whether `get()` may succeed in building it. A service that is built again and again need not wait for async
 * dependencies that exist by then, as they do after `start()`.
 */
export function mayBeBuiltAtOnce(service: PlannedService): boolean {
  return service.async !== 'yes' || ((service.scoped || !service.shared) && !gives(service, 'promise'));
}

/** Whether its own factory or one of its calls gives this. */
export function gives(service: PlannedService, result: Result): boolean {
  return service.gives === result || stepsOf(service).some((step) => step.gives === result);
}
