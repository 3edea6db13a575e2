import { didYouMean } from '../model/suggest.ts';
import { Container } from './container.ts';
import type { Contents, InstancesOf, Keys, Provided } from './contents.ts';
import { Directory } from './directory.ts';
import { type EnvOptions, type EnvValue, readEnv } from './env.ts';
import {
  AsyncServiceException,
  ParameterNotFoundException,
  ScopeException,
  ServiceNotFoundException,
  sentences,
} from './exceptions.ts';
import {
  type AsyncProvider,
  createSlot,
  type Dispose,
  fill,
  type InScope,
  isPromise,
  type Provider,
  type Slot,
  type Untyped,
} from './provider.ts';
import { type Construct, ServiceStore, type SetUp } from './service-store.ts';

export interface ContainerOptions extends EnvOptions {
  /** Called once for each deprecation. Default: a `DeprecationWarning` on Node, otherwise `console.warn`. */
  onDeprecation?: (message: string) => void;
}

/** Services that need each other, at least once through a setter. */
export interface Cycle {
  close(calls: () => void, scope?: InScope): void;
  closeAsync(calls: () => Promise<void>, scope?: InScope): void;
}

type Table = Record<string, Provider>;

/**
 * What the live container and a generated module both build their services with. Modules that an earlier release
 * generated call it too, so its methods may gain parameters but not change.
 */
export class Runtime extends ServiceStore {
  /** Available once `expose` has been called, which is before any service is built. */
  container!: Container;
  /** The shared and the scoped services, by id. */
  readonly providers = new Map<string, Provider>();
  /** What stands in for services that are not shared. As `never`, it leaves the type of `mock ?? new A()` alone. */
  mocks: Map<string, never> | undefined;
  readonly #options: ContainerOptions;
  readonly #warned = new Set<string>();
  readonly #scopedDisposers = new Map<string, Dispose>();
  readonly #started = new Map<string, Promise<unknown>>();
  #parameters: Table = {};
  #scopedCount = 0;

  constructor(options: ContainerOptions = {}) {
    super();
    this.#options = options;
  }

  shared<T>(id: string, construct: () => T, setUp?: (instance: T) => void): Provider<T> {
    const slot = createSlot<T>(id);
    const provider: Provider<T> = () =>
      slot.state === 'built' ? (slot.instance as T) : this.#buildShared(slot, construct, setUp);
    provider.id = id;
    provider.slot = slot;
    this.slots.push(slot);
    this.providers.set(id, provider);
    return provider;
  }

  scoped<T>(id: string, construct: Construct<T>, setUp?: SetUp<T>): Provider<T> {
    const number = this.#scopedCount++;
    const create = (): Slot<T> => {
      const slot = createSlot<T>(id, this.#scopedDisposers.get(id));
      if (this.mocks?.has(id)) fill(slot, this.mocks.get(id) as T);
      return slot;
    };
    const provider: Provider<T> = (scope) => {
      const store = scope ?? refuseUnscoped(id);
      const slot = store.slotAt(number, create);
      return slot.state === 'built' ? (slot.instance as T) : store.build(slot, construct, setUp, scope);
    };
    provider.id = id;
    provider.slotIn = (scope) => (scope ?? refuseUnscoped(id)).slotAt(number, create);
    this.providers.set(id, provider);
    return provider;
  }

  unshared<T>(id: string, construct: Construct<T>): Provider<T> {
    const provider: Provider<T> = (scope) => this.mocks?.get(id) ?? construct(scope);
    provider.id = id;
    return provider;
  }

  /** In these three, `provider` serves `get()`. It is given where only running the code shows whether it is async. */
  sharedAsync<T>(
    id: string,
    construct: () => Promise<T>,
    setUp?: (instance: T) => Promise<void>,
    provider: Provider<T> = this.shared(id, () => refuseSync(id)),
  ): AsyncProvider<T> {
    const slot = provider.slot as Slot<T>;
    return Object.assign(provider, { resolve: () => this.buildAsync(slot, construct, setUp, undefined) });
  }

  scopedAsync<T>(
    id: string,
    construct: Construct<Promise<T>>,
    setUp?: SetUp<T, Promise<void>>,
    provider: Provider<T> = this.scoped(id, () => refuseSync(id)),
  ): AsyncProvider<T> {
    const resolve = async (scope?: InScope): Promise<T> =>
      (scope ?? refuseUnscoped(id)).buildAsync(provider.slotIn?.(scope) as Slot<T>, construct, setUp, scope);
    return Object.assign(provider, { resolve });
  }

  unsharedAsync<T>(
    id: string,
    construct: Construct<Promise<T>>,
    provider: Provider<T> = this.unshared(id, () => refuseSync(id)),
  ): AsyncProvider<T> {
    return Object.assign(provider, { resolve: async (scope?: InScope) => this.mocks?.get(id) ?? construct(scope) });
  }

  /** A service that the application sets. */
  synthetic<T = Untyped>(id: string): Provider<T> {
    return this.shared(id, () => {
      const message = `"${id}" is synthetic, and has not been set. Call container.set('${id}', …) before it is needed.`;
      throw new ServiceNotFoundException(id, message);
    });
  }

  /** A value that the application gives each scope. */
  given<T = Untyped>(id: string): Provider<T> {
    return this.scoped(id, () => {
      const message = `"${id}" was not given to this scope. Pass it as in container.createScope({ '${id}': … }).`;
      throw new ServiceNotFoundException(id, message);
    });
  }

  disposer<T>({ id = '', slot }: Provider<T>, dispose: Dispose<T>): void {
    if (slot) slot.dispose = dispose;
    else this.#scopedDisposers.set(id, dispose);
  }

  cycle(ids: readonly string[]): Cycle {
    const members = new Set(ids);
    return {
      close: (calls, scope) => (scope ?? this).closeCycle(members, calls),
      closeAsync: (calls, scope) => (scope ?? this).closeCycleAsync(members, calls),
    };
  }

  /** What a call gave while `get()` was building `id`. That cannot wait, so it refuses a promise. */
  atOnce<T>(id: string, result: T): Awaited<T> {
    if (!isPromise(result)) return result as Awaited<T>;
    // The caller gets our error now, so a later rejection must not end the process.
    result.catch(() => {});
    return refuseSync(id);
  }

  /** The same for a factory. `getAsync()` takes a shared service's promise over, so that it is made only once. */
  madeAtOnce<T>(id: string, result: T): Awaited<T> {
    if (isPromise(result) && this.providers.get(id)?.slot) this.#started.set(id, result);
    return this.atOnce(id, result);
  }

  /** The promise that `madeAtOnce` refused, if there is one. */
  started(id: string): Promise<never> | undefined {
    const promise = this.#started.get(id);
    this.#started.delete(id);
    return promise as Promise<never> | undefined;
  }

  /** A scoped service that asks for the container gets its scope. */
  containerOf(scope: InScope): Container {
    return scope?.container ?? this.container;
  }

  /** Parameters are functions, since those made of environment variables are read when they are used. */
  parameters<P extends Table>(parameters: P): P {
    this.#parameters = parameters;
    return parameters;
  }

  hasParameter(name: string): boolean {
    return Object.hasOwn(this.#parameters, name);
  }

  getParameter(name: string): Untyped {
    if (this.hasParameter(name)) return this.#parameters[name]?.();
    const hint = name.startsWith('.')
      ? 'A name that starts with a dot is a build parameter, which is gone once the container is compiled.'
      : didYouMean(name, Object.keys(this.#parameters));
    throw new ParameterNotFoundException(sentences(`There is no parameter "${name}".`, hint));
  }

  /** `name` is what stands inside `%env(…)%`, such as 'int:PORT'. */
  env<Name extends string>(name: Name): EnvValue<Name> {
    return readEnv(name, this.#options, this) as EnvValue<Name>;
  }

  /** Stands for a reference that may fail only when it is used. */
  missing(id: string, user: string): Untyped {
    throw new ServiceNotFoundException(id, `"${user}" needs "${id}", which does not exist.`);
  }

  /** Warns the first time that it sees a message, and passes the value through. */
  deprecated<T>(message: string, value: T): T {
    if (this.#warned.has(message)) return value;
    this.#warned.add(message);
    (this.#options.onDeprecation ?? warn)(message);
    return value;
  }

  expose<S extends Table, P extends Table, const K extends Keys = []>(
    contents: Contents<S, P, K>,
  ): Container<Provided<S>, Provided<P>, InstancesOf<K>> {
    this.container = new Container(new Directory(this, contents));
    return this.container;
  }

  #buildShared<T>(slot: Slot<T>, construct: () => T, setUp: ((instance: T) => void) | undefined): T {
    return this.#started.has(slot.id) ? refuseSync(slot.id) : this.build(slot, construct, setUp, undefined);
  }
}

function refuseSync(id: string): never {
  throw new AsyncServiceException(id);
}

function refuseUnscoped(id: string): never {
  throw new ScopeException(`"${id}" is built once in each scope. Open one with container.createScope(), and ask that.`);
}

function warn(message: string): void {
  if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message, 'DeprecationWarning');
  else console.warn(message);
}
