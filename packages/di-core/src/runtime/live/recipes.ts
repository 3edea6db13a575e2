import type { PlannedService, Step } from '../plan/plan.ts';
import { findTerms, type Term } from '../plan/term.ts';
import { existing, once, type Provider } from '../provider.ts';
import { type Cycle, refuseSync } from '../shared-services.ts';
import { type Evaluator, evaluatorOf, type Scope } from './evaluate.ts';

/** The provider of one service, in the forms that its sharing and its factories call for. */
export function provide(scope: Scope, service: PlannedService, cycle: Cycle | undefined): Provider {
  const { runtime } = scope;
  const { id, create, shared, async } = service;
  if (!create) return runtime.synthetic(id);
  /** The promise that a factory surprised `get()` with. `getAsync()` takes it over rather than call the factory again. */
  const started: Promise<unknown>[] = [];
  const recipe = once(() => syncRecipe(scope, service, create, cycle, started));
  const sync = (): Provider =>
    shared
      ? runtime.shared(
          id,
          () => recipe().construct(),
          (instance) => recipe().setUp?.(instance),
        )
      : unshared(recipe());
  if (async === 'no') return sync();

  const construct = async (): Promise<unknown> =>
    runAsync(scope, service.finish, await (started.pop() ?? evaluateAsync(scope, create)));
  const setUp = async (instance: unknown): Promise<void> => {
    await runAsync(scope, service.setUp, instance);
    cycle?.closeAsync(async () => void (await runAsync(scope, service.closes?.steps ?? [], instance)));
  };
  if (shared) return runtime.sharedAsync(id, construct, setUp, async === 'maybe' ? sync() : undefined);
  const build = async === 'maybe' ? sync() : () => refuseSync(id);
  const resolve = async (): Promise<unknown> => {
    const instance = await construct();
    await setUp(instance);
    return instance;
  };
  return Object.assign(() => build(), { resolve });
}

interface Recipe {
  construct: () => unknown;
  setUp?: (instance: unknown) => void;
}

function unshared({ construct, setUp }: Recipe): Provider {
  if (!setUp) return construct;
  return () => {
    const instance = construct();
    setUp(instance);
    return instance;
  };
}

function syncRecipe(
  scope: Scope,
  service: PlannedService,
  create: Term,
  cycle: Cycle | undefined,
  started: Promise<unknown>[],
): Recipe {
  const evaluate = evaluatorOf(scope, create);
  const callFactory = (): unknown => {
    const result = started.pop() ?? evaluate();
    if (!(result instanceof Promise)) return result;
    // Its failure is reported by `getAsync()`, if that is ever called.
    result.catch(() => {});
    started.push(result);
    return refuseSync(service.id);
  };
  const start = service.gives === 'either' ? callFactory : evaluate;
  const [finish, setUp, close] = [service.finish, service.setUp, service.closes?.steps ?? []].map((steps) =>
    steps.length > 0 ? runnerOf(scope, steps) : undefined,
  );
  const setUpInCycle = (instance: unknown): void => {
    setUp?.(instance);
    cycle?.close(() => close?.(instance));
  };
  return { construct: finish ? () => finish(start()) : start, setUp: close ? setUpInCycle : setUp };
}

function isDue(scope: Scope, { requires }: Step): boolean {
  return requires.every((id) => existing(scope.providerOf(id)) !== null);
}

function runnerOf(scope: Scope, steps: readonly Step[]): Evaluator {
  const prepared = steps.map((step) => ({ step, evaluate: evaluatorOf(scope, step.term) }));
  return (first) => {
    let instance = first;
    for (const { step, evaluate } of prepared) {
      if (!isDue(scope, step)) continue;
      const result = evaluate(instance);
      if (step.replaces) instance = result;
    }
    return instance;
  };
}

async function runAsync(scope: Scope, steps: readonly Step[], first: unknown): Promise<unknown> {
  let instance = first;
  for (const step of steps) {
    if (!isDue(scope, step)) continue;
    const result = (await awaitedEvaluator(scope, step.term))(instance);
    if (step.replaces) instance = result;
  }
  return instance;
}

export async function evaluateAsync(scope: Scope, term: Term): Promise<unknown> {
  return (await awaitedEvaluator(scope, term))();
}

/** Builds the services that a term needs, in order, after which the term itself has nothing to wait for. */
async function awaitedEvaluator(scope: Scope, term: Term): Promise<Evaluator> {
  const awaited = new Map<Term, unknown>();
  for (const reference of findTerms([term], 'service', 'now')) {
    const provider = scope.providerOf(reference.id);
    awaited.set(reference, provider.resolve ? await provider.resolve() : provider());
  }
  return evaluatorOf({ ...scope, awaited }, term);
}
