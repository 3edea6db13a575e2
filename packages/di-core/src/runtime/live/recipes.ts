import { mayBeBuiltAtOnce, type PlannedService, type Step } from '../plan/plan.ts';
import { findTerms, type Term } from '../plan/term.ts';
import { existing, type InScope, type Provider } from '../provider.ts';
import type { Cycle } from '../runtime.ts';
import type { Construct, SetUp } from '../service-store.ts';
import { type Evaluator, evaluatorOf, type Links } from './evaluate.ts';

/** The provider of one service, in the forms that its lifetime and its factories call for. */
export function provide(links: Links, service: PlannedService, cycle: Cycle | undefined): Provider {
  const { runtime } = links;
  const { id, create, scoped, async, dispose } = service;
  if (!create) return scoped ? runtime.given(id) : runtime.synthetic(id);
  const sync = mayBeBuiltAtOnce(service) ? syncProvider(links, service, create, cycle) : undefined;
  const provider = sync && async === 'no' ? sync : asyncProvider(links, service, create, cycle, sync);
  if (dispose !== undefined)
    runtime.disposer(provider, dispose && ((instance) => evaluatorOf(links, dispose)(undefined, instance)));
  return provider;
}

function syncProvider(links: Links, service: PlannedService, create: Term, cycle: Cycle | undefined): Provider {
  const { runtime } = links;
  const { id, shared, scoped } = service;
  const setUp = setUpOf(links, service, cycle);
  // A shared service is built once at most, so nothing is prepared for it ahead.
  if (shared && !scoped) return runtime.shared(id, () => constructorOf(links, service, create)(undefined), setUp);
  const construct = constructorOf(links, service, create);
  if (scoped) return runtime.scoped(id, construct, setUp);
  if (!setUp) return runtime.unshared(id, construct);
  return runtime.unshared(id, (scope) => {
    const instance = construct(scope);
    setUp(instance, scope);
    return instance;
  });
}

function constructorOf(links: Links, { id, gives, finish }: PlannedService, create: Term): Construct<unknown> {
  const evaluate = evaluatorOf(links, create);
  const make: Evaluator = gives === 'value' ? evaluate : (scope) => links.runtime.madeAtOnce(id, evaluate(scope));
  if (finish.length === 0) return make;
  const run = runnerOf(links, id, finish);
  return (scope) => run(scope, make(scope));
}

function setUpOf(
  links: Links,
  { id, setUp, closes, needsScope }: PlannedService,
  cycle: Cycle | undefined,
): ((instance: unknown, scope?: InScope) => void) | undefined {
  if (setUp.length === 0 && !closes) return undefined;
  const [run, close] = [runnerOf(links, id, setUp), runnerOf(links, id, closes?.steps ?? [])];
  return (instance, scope) => {
    run(scope, instance);
    cycle?.close(() => close(scope, instance), needsScope ? scope : undefined);
  };
}

function runnerOf(links: Links, id: string, steps: readonly Step[]): Evaluator {
  let prepared: { step: Step; evaluate: Evaluator }[] | undefined;
  return (scope, first) => {
    prepared ??= steps.map((step) => ({ step, evaluate: evaluatorOf(links, step.term) }));
    let instance = first;
    for (const { step, evaluate } of prepared) {
      if (!isDue(links, step, scope)) continue;
      const result = evaluate(scope, instance);
      if (step.gives !== 'value') links.runtime.atOnce(id, result);
      if (step.replaces) instance = result;
    }
    return instance;
  };
}

function asyncProvider(
  links: Links,
  { id, shared, scoped, needsScope, finish, setUp: steps, closes }: PlannedService,
  create: Term,
  cycle: Cycle | undefined,
  sync: Provider | undefined,
): Provider {
  const { runtime } = links;
  const construct = async (scope?: InScope): Promise<unknown> =>
    runAsync(links, finish, await (runtime.started(id) ?? evaluateAsync(links, create, scope)), scope);
  const setUp: SetUp<unknown, Promise<void>> = async (instance, scope) => {
    await runAsync(links, steps, instance, scope);
    const close = async (): Promise<void> => void (await runAsync(links, closes?.steps ?? [], instance, scope));
    cycle?.closeAsync(close, needsScope ? scope : undefined);
  };
  if (scoped) return runtime.scopedAsync(id, construct, setUp, sync);
  if (shared) return runtime.sharedAsync(id, construct, (instance) => setUp(instance, undefined), sync);
  const build = async (scope: InScope): Promise<unknown> => {
    const instance = await construct(scope);
    await setUp(instance, scope);
    return instance;
  };
  return runtime.unsharedAsync(id, build, sync);
}

function isDue(links: Links, { requires }: Step, scope: InScope): boolean {
  return requires.every((id) => existing(links.providerOf(id), scope) !== null);
}

async function runAsync(links: Links, steps: readonly Step[], first: unknown, scope: InScope): Promise<unknown> {
  let instance = first;
  for (const step of steps) {
    if (!isDue(links, step, scope)) continue;
    const result = (await awaitedEvaluator(links, step.term, scope))(scope, instance);
    const value = step.gives === 'value' ? result : await result;
    if (step.replaces) instance = value;
  }
  return instance;
}

export async function evaluateAsync(links: Links, term: Term, scope: InScope): Promise<unknown> {
  return (await awaitedEvaluator(links, term, scope))(scope);
}

/** Builds the services that a term needs, in order, after which the term itself has nothing to wait for. */
async function awaitedEvaluator(links: Links, term: Term, scope: InScope): Promise<Evaluator> {
  const awaited = new Map<Term, unknown>();
  for (const reference of findTerms([term], 'service', 'now')) {
    const provider = links.providerOf(reference.id);
    awaited.set(reference, provider.resolve ? await provider.resolve(scope) : provider(scope));
  }
  return evaluatorOf({ ...links, awaited }, term);
}
