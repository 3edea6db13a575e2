import { once, type Untyped } from './provider.ts';

/** A method as a function of its own. */
export function methodOf<T, K extends keyof T>(service: T, method: K): T[K] {
  return (service[method] as Untyped).bind(service);
}

/** A function that finds what it stands for at its first call. */
export function lazyFunction<F>(provide: () => F): F {
  const target = once(provide as () => Untyped);
  return ((...args: unknown[]) => target()(...args)) as F;
}
