import { isLazyProxy } from './lazy-proxy.ts';
import { isPromise, type Slot } from './provider.ts';
import type { ServiceStore } from './service-store.ts';

const ASYNC_FIRST = [Symbol.asyncDispose, Symbol.dispose, 'dispose'];
const SYNC_FIRST = [Symbol.dispose, 'dispose', Symbol.asyncDispose];

/** Each service is disposed of even if an earlier one throws. `outer` is the container that a scope belongs to. */
export async function disposeAll(store: ServiceStore, outer?: ServiceStore): Promise<void> {
  const underWay = store.slots.filter((slot) => slot.pending);
  if (underWay.length > 0) await Promise.allSettled(underWay.map((slot) => slot.pending));
  const errors: unknown[] = [];
  for (const dispose of disposersOf(store, outer, ASYNC_FIRST)) {
    try {
      const result = dispose();
      if (isPromise(result)) await result;
    } catch (error) {
      errors.push(error);
    }
  }
  rethrow(errors);
}

export function disposeAllSync(store: ServiceStore, outer?: ServiceStore): void {
  const errors: unknown[] = [];
  for (const dispose of disposersOf(store, outer, SYNC_FIRST)) {
    try {
      dispose();
    } catch (error) {
      errors.push(error);
    }
  }
  rethrow(errors);
}

/** The newest service first. A disposer may still use a lazy dependency, which is then disposed of in a further round. */
function* disposersOf(
  store: ServiceStore,
  outer: ServiceStore | undefined,
  methods: readonly PropertyKey[],
): Generator<() => unknown> {
  while (store.hasBuilt) {
    // A factory may hand out an older service, which keeps its place and its owner.
    const disposers = new Map<unknown, () => unknown>();
    for (const slot of store.takeFinished()) {
      const dispose = disposerOf(slot, methods);
      if (!dispose || disposers.has(slot.instance)) continue;
      if (!outer?.slots.some(({ instance }) => instance === slot.instance)) disposers.set(slot.instance, dispose);
    }
    if (disposers.size > 0) yield* [...disposers.values()].reverse();
  }
  store.clear();
}

/** A proxy is passed over: the object behind it has a slot too, if it was ever built. */
function disposerOf({ state, instance, dispose }: Slot, methods: readonly PropertyKey[]): (() => unknown) | undefined {
  if (state !== 'built' || dispose === false) return undefined;
  if (dispose) return () => dispose(instance);
  if (Object(instance) !== instance || isLazyProxy(instance as object)) return undefined;
  for (const key of methods) {
    const method = (instance as Record<PropertyKey, unknown>)[key];
    if (typeof method === 'function') return () => method.call(instance);
  }
  return undefined;
}

function rethrow(errors: readonly unknown[]): void {
  if (errors.length > 1) throw new AggregateError(errors, `${errors.length} services failed to be disposed of.`);
  if (errors.length === 1) throw errors[0];
}
