import type { ScopeStore } from './service-store.ts';

/** A class, abstract or not. */
// biome-ignore lint/complexity/noBannedTypes: a class with a private constructor matches no construct signature
export type ClassOf<T = unknown> = (abstract new (...args: never) => T) | (Function & { prototype: T });

/** A service whose type nothing states, as in a container that was put together at run time. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would force a cast on every `get`
export type Untyped = any;

/** The scope that a service is asked for in; `undefined` on the container itself. */
export type InScope = ScopeStore | undefined;

/** Ends a service. `false` where nothing is to be called, whatever methods it has. */
export type Dispose<T = Untyped> = ((instance: T) => unknown) | false;

/** Where a shared or a scoped service is kept. */
export interface Slot<T = unknown> {
  readonly id: string;
  state: 'empty' | 'constructing' | 'built';
  instance: T | undefined;
  /** The build that is under way, for an async service. */
  pending: Promise<T> | undefined;
  dispose: Dispose | undefined;
  /** While it is being constructed: the service whose construction asked for it. */
  neededBy: Slot | undefined;
}

/** Gives a service, building it if need be. */
export interface Provider<T = unknown> {
  (scope?: InScope): T;
  /** Present where building the service may take an `await`. */
  resolve?: (scope?: InScope) => Promise<T>;
  id?: string;
  /** Present where the service is shared. */
  slot?: Slot<T>;
  /** Present where the service is scoped. */
  slotIn?: (scope: InScope) => Slot<T>;
}

export interface AsyncProvider<T = unknown> extends Provider<T> {
  resolve: (scope?: InScope) => Promise<T>;
}

export function createSlot<T>(id: string, dispose?: Dispose): Slot<T> {
  return { id, state: 'empty', instance: undefined, pending: undefined, dispose, neededBy: undefined };
}

export function fill<T>(slot: Slot<T>, instance: T): void {
  slot.instance = instance;
  slot.state = 'built';
}

export function slotOf<T>(provider: Provider<T>, scope: InScope): Slot<T> | undefined {
  return provider.slot ?? (scope && provider.slotIn?.(scope));
}

export async function resolveProvider<T>(provider: Provider<T>, scope?: InScope): Promise<T> {
  return provider.resolve ? provider.resolve(scope) : provider(scope);
}

/** The service if it has been built, without building it. */
export function existing<T>(provider: Provider<T>, scope?: InScope): T | null {
  const slot = slotOf(provider, scope);
  return slot?.state === 'built' ? (slot.instance as T) : null;
}

/** A provider that stays in one scope, for an iterator or a locator that is used later. */
export function withinScope<T>(provider: Provider<T>, scope: InScope): Provider<T> {
  const { resolve } = provider;
  const bound: Provider<T> = () => provider(scope);
  if (resolve) bound.resolve = () => resolve(scope);
  return bound;
}

/** A promise of any library or realm. An object that only has `then`, as a Fastify instance does, is a service. */
export function isPromise(value: Untyped): value is Promise<unknown> {
  return typeof value?.then === 'function' && typeof value.catch === 'function';
}

export { once } from '../model/once.ts';
