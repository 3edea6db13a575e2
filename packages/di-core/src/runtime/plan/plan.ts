import type { Source } from '../../model/origin.ts';
import { type ExportTerm, findTerms, type Term } from './term.ts';

/** A compiled container with nothing left to decide: what the live container and the generator both start from. */
export interface Plan {
  /** Only those that a public id leads to. */
  services: Map<string, PlannedService>;
  /** Each public id, and the service behind it. */
  exposed: Map<string, string>;
  /** The public ids that name a class. */
  classIds: string[];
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

export interface PlannedService {
  id: string;
  class?: string;
  source?: Source;
  shared: boolean;
  /** Absent for a synthetic service. */
  create?: Term;
  /** What `create` gives. A factory that is not known to be async may still return a promise. */
  gives: 'instance' | 'promise' | 'either';
  /** The steps up to the last call that returns a clone: the service does not exist before them. */
  finish: Step[];
  setUp: Step[];
  /** The steps from the first that leads back to this service, and the position of its cycle in the plan. */
  closes?: { cycle: number; steps: Step[] };
  /** Whether building it takes an `await`, for its own factory or a dependency's. */
  async: 'no' | 'maybe' | 'yes';
}

export interface Step {
  term: Term;
  /** Its result takes the place of the instance. */
  replaces?: boolean;
  /** It is skipped unless these services have been built. */
  requires: string[];
}

export function plainService(id: string, create: Term | undefined, shared: boolean): PlannedService {
  return { id, shared, create, gives: 'instance', finish: [], setUp: [], async: 'no' };
}

export function constructionOf({ create, finish }: PlannedService): Term[] {
  return [...(create ? [create] : []), ...finish.map((step) => step.term)];
}

export function termsOf(service: PlannedService): Term[] {
  return [...constructionOf(service), ...[...service.setUp, ...(service.closes?.steps ?? [])].map((step) => step.term)];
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
  for (const service of plan.services.values()) add(termsOf(service), service.id, service.source);
  for (const name of plan.classIds) add([{ kind: 'export', name }], name);
  add(looseTermsOf(plan), 'service_container');
  return [...found.values()];
}
