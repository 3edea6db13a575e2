import { isLazyProxy } from './lazy-proxy.ts';

/** Each service is disposed of even if an earlier one throws. Only a disposer that returns a promise is waited for. */
export async function disposeAll(services: readonly unknown[]): Promise<void> {
  const errors: unknown[] = [];
  for (const dispose of disposersOf(services, [Symbol.asyncDispose, Symbol.dispose, 'dispose'])) {
    try {
      const result = dispose();
      if (result instanceof Promise) await result;
    } catch (error) {
      errors.push(error);
    }
  }
  rethrow(errors);
}

export function disposeAllSync(services: readonly unknown[]): void {
  const errors: unknown[] = [];
  for (const dispose of disposersOf(services, [Symbol.dispose, 'dispose', Symbol.asyncDispose])) {
    try {
      dispose();
    } catch (error) {
      errors.push(error);
    }
  }
  rethrow(errors);
}

/** A proxy is passed over: the object behind it is listed too, if it was ever built. */
function disposersOf(services: readonly unknown[], methods: readonly PropertyKey[]): (() => unknown)[] {
  // A factory may hand out an older service, which must keep its place.
  return [...new Set(services.toReversed())].reverse().flatMap((service) => {
    if (Object(service) !== service || isLazyProxy(service as object)) return [];
    const method = methods.map((key) => Reflect.get(service as object, key)).find((it) => typeof it === 'function');
    return method ? [method.bind(service)] : [];
  });
}

function rethrow(errors: readonly unknown[]): void {
  if (errors.length > 1) throw new AggregateError(errors, `${errors.length} services failed to be disposed of.`);
  if (errors.length === 1) throw errors[0];
}
