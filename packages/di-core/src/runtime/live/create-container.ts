import type { Container } from '../container.ts';
import type { Action, Key, Wiring } from '../contents.ts';
import { mock } from '../override.ts';
import { type Plan, type PlannedParameter, requiredEnvOf } from '../plan/plan.ts';
import { wiringOf } from '../plan/plan-overrides.ts';
import type { Term } from '../plan/term.ts';
import { fill, type InScope, once, type Provider, type Untyped } from '../provider.ts';
import type { Runtime } from '../runtime.ts';
import { evaluatorOf, type Links } from './evaluate.ts';
import { evaluateAsync, provide } from './recipes.ts';

/** `exports` are the plan's classes and functions, by name. `built` are the services that exist already, by id. */
export function createLiveContainer(
  plan: Plan,
  runtime: Runtime,
  exports: ReadonlyMap<string, unknown>,
  built: ReadonlyMap<string, unknown>,
): Container {
  const cycles = plan.cycles.map((ids) => runtime.cycle(ids));
  const providers = new Map<string, Provider>();
  const links: Links = {
    runtime,
    exportOf: ({ name, value }) => value ?? exports.get(name),
    isAsync: (id) => plan.services.get(id)?.async === 'yes',
    providerOf(id) {
      const known = providers.get(id);
      if (known) return known;
      const service = plan.services.get(id);
      if (!service) throw new Error(`The plan has no service "${id}".`);
      const provider = provide(links, service, service.closes && cycles[service.closes.cycle]);
      providers.set(id, provider);
      return provider;
    },
  };
  // `start` builds the shared services in the order that the runtime learns of them, which is the plan's.
  for (const { id, shared, scoped } of plan.services.values()) if (shared && !scoped) links.providerOf(id);
  for (const { id, scoped } of plan.services.values()) if (scoped) links.providerOf(id);
  for (const [id, service] of built) {
    const target = plan.originals.get(id) ?? id;
    const slot = providers.get(target)?.slot;
    if (slot) fill(slot, service);
    else if (plan.services.has(target)) mock(runtime, target, service);
  }
  const actionOf = (parameters: PlannedParameter[]): Action =>
    parameters.map(({ name, value }) => [name, value && argumentProvider(links, value)]);
  const keyNamed = (written: string): Key | undefined => {
    const [name = '', ...members] = written.split('::');
    return (exports.get(written) ??
      members.reduce((owner: Untyped, member) => owner?.[member], exports.get(name))) as Key;
  };
  const keysOf = (pairs: readonly (readonly [string, string])[]): [Key, string][] =>
    pairs.flatMap(([name, id]): [Key, string][] => {
      const key = keyNamed(name);
      return key === undefined ? [] : [[key, id]];
    });
  const wiring = once((): Wiring => {
    const planned = wiringOf(plan);
    return { ...planned, keys: keysOf(planned.keys) };
  });

  runtime.parameters(table(plan.parameters, (term) => () => evaluatorOf(links, term)()));
  return runtime.expose({
    services: table(plan.exposed, links.providerOf),
    classes: keysOf(plan.publicKeys.map((id) => [id, id])),
    actions: table(plan.actions, (methods) => table(methods, actionOf)),
    synthetic: [...plan.services.values()].filter(({ create }) => !create).map(({ id }) => id),
    private: plan.private,
    abstract: plan.abstract,
    env: () => requiredEnvOf(plan),
    wiring,
  });
}

function argumentProvider(links: Links, term: Term): Provider {
  if (term.kind === 'service') return links.providerOf(term.id);
  const evaluate = evaluatorOf(links, term);
  const resolve = (scope: InScope): Promise<unknown> => evaluateAsync(links, term, scope);
  return Object.assign((scope: InScope) => evaluate(scope), { resolve });
}

function table<T, U>(map: ReadonlyMap<string, T>, convert: (value: T) => U): Record<string, U> {
  const converted: Record<string, U> = Object.create(null);
  for (const [key, value] of map) converted[key] = convert(value);
  return converted;
}
