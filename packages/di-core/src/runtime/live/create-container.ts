import type { Container } from '../container.ts';
import type { Action } from '../contents.ts';
import type { Plan, PlannedParameter } from '../plan/plan.ts';
import type { Term } from '../plan/term.ts';
import type { ClassOf, Provider } from '../provider.ts';
import type { Runtime } from '../runtime.ts';
import { fill } from '../shared-services.ts';
import { evaluatorOf, type Scope } from './evaluate.ts';
import { evaluateAsync, provide } from './recipes.ts';

/** `exports` are the plan's classes and functions, by name. `built` are shared services that exist already, by id. */
export function createLiveContainer(
  plan: Plan,
  runtime: Runtime,
  exports: ReadonlyMap<string, unknown>,
  built: ReadonlyMap<string, unknown>,
): Container {
  const cycles = plan.cycles.map((ids) => runtime.cycle(ids));
  const providers = new Map<string, Provider>();
  const scope: Scope = {
    runtime,
    exportOf: ({ name, value }) => value ?? exports.get(name),
    isAsync: (id) => plan.services.get(id)?.async === 'yes',
    providerOf(id) {
      const known = providers.get(id);
      if (known) return known;
      const service = plan.services.get(id);
      if (!service) throw new Error(`The plan has no service "${id}".`);
      const provider = provide(scope, service, service.closes && cycles[service.closes.cycle]);
      if (provider.slot && built.has(id)) fill(provider.slot, built.get(id));
      providers.set(id, provider);
      return provider;
    },
  };
  const actionOf = (parameters: PlannedParameter[]): Action =>
    parameters.map(({ name, value }) => [name, value && argumentProvider(scope, value)]);

  runtime.parameters(table(plan.parameters, (term) => () => evaluatorOf(scope, term)()));
  return runtime.expose({
    services: table(plan.exposed, scope.providerOf),
    classes: plan.classIds.map((id) => [exports.get(id) as ClassOf, id]),
    actions: table(plan.actions, (methods) => table(methods, actionOf)),
    synthetic: [...plan.services.values()].filter(({ create }) => !create).map(({ id }) => id),
    private: plan.private,
    abstract: plan.abstract,
  });
}

function argumentProvider(scope: Scope, term: Term): Provider {
  if (term.kind === 'service') return scope.providerOf(term.id);
  const evaluate = evaluatorOf(scope, term);
  return Object.assign(() => evaluate(), { resolve: () => evaluateAsync(scope, term) });
}

function table<T, U>(map: ReadonlyMap<string, T>, convert: (value: T) => U): Record<string, U> {
  return Object.fromEntries([...map].map(([key, value]) => [key, convert(value)]));
}
