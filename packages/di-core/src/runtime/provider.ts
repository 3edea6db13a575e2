/** A class, abstract or not. */
// biome-ignore lint/complexity/noBannedTypes: a class with a private constructor matches no construct signature
export type ClassOf<T = unknown> = (abstract new (...args: never) => T) | (Function & { prototype: T });

/** A service whose type nothing states, as in a container that was put together at run time. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would force a cast on every `get`
export type Untyped = any;

/** Where a shared service is kept. */
export interface Slot<T = unknown> {
  readonly id: string;
  state: 'empty' | 'constructing' | 'built';
  instance: T | undefined;
  /** The build that is under way, for an async service. */
  pending: Promise<T> | undefined;
}

/** Gives a service, building it if need be. */
export interface Provider<T = unknown> {
  (): T;
  /** Present where building the service may take an `await`. */
  resolve?: () => Promise<T>;
  /** Present where the service is shared. */
  slot?: Slot<T>;
}

export interface AsyncProvider<T = unknown> extends Provider<T> {
  resolve: () => Promise<T>;
}

export async function resolveProvider<T>(provider: Provider<T>): Promise<T> {
  return provider.resolve ? provider.resolve() : provider();
}

/** The service if it has been built, without building it. */
export function existing<T>({ slot }: Provider<T>): T | null {
  return slot?.state === 'built' ? (slot.instance as T) : null;
}

export { once } from '../model/once.ts';
