/// <reference lib="esnext.disposable" preserve="true" />
import { INVALID_BEHAVIORS, type InvalidBehavior, type ThrowingBehavior } from '../model/invalid-behavior.ts';
import { type Id, labelOf } from './contents.ts';
import type { Directory } from './directory.ts';
import { disposeAll, disposeAllSync } from './dispose.ts';
import { ContainerException, ScopeException } from './exceptions.ts';
import { mock, type OverrideOptions, override } from './override.ts';
import {
  type ClassOf,
  existing,
  fill,
  type InScope,
  type Provider,
  resolveProvider,
  slotOf,
  type Untyped,
} from './provider.ts';
import { ScopeStore, type ServiceStore } from './service-store.ts';
import { start } from './start.ts';
import type { Token } from './token.ts';

/** Any string where the ids are not known to the type checker, and none where they are. */
type OpenId<Known> = string extends keyof Known ? string : never;
/** Any class where the public ones are not known to the type checker, and one of them where they are. */
type PublicClass<T, Known> = ClassOf<T> &
  (unknown extends Known ? unknown : true extends IsAmong<T, Known> ? unknown : 'a class that is a public id');
type IsAmong<T, Known> = Known extends T ? ([T] extends [Known] ? true : never) : never;

const NOTHING: ReadonlyMap<Id, Provider> = new Map();

/**
 * A compiled container, or one of its scopes. `ContainerBuilder.compile()` and a generated module's
 * `createContainer()` make one. `Classes` is the union of the public classes' instances.
 */
export class Container<Services = Untyped, Parameters = Untyped, Classes = Untyped> {
  static readonly RUNTIME_EXCEPTION_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.RUNTIME_EXCEPTION_ON_INVALID_REFERENCE;
  static readonly EXCEPTION_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.EXCEPTION_ON_INVALID_REFERENCE;
  static readonly NULL_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.NULL_ON_INVALID_REFERENCE;
  static readonly IGNORE_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.IGNORE_ON_INVALID_REFERENCE;
  static readonly IGNORE_ON_UNINITIALIZED_REFERENCE = INVALID_BEHAVIORS.IGNORE_ON_UNINITIALIZED_REFERENCE;

  readonly #directory: Directory;
  readonly #scope: InScope;
  /** The directory's own map until this is disposed of, so that a repeated `get` is one look-up. */
  #found: ReadonlyMap<Id, Provider>;

  constructor(directory: Directory, scope?: ScopeStore) {
    this.#directory = directory;
    this.#scope = scope;
    this.#found = directory.found;
  }

  get<T>(id: Token<T>, onInvalid?: ThrowingBehavior): T;
  get<T>(id: PublicClass<T, Classes>, onInvalid?: ThrowingBehavior): T;
  get<K extends keyof Services & string>(id: K, onInvalid?: ThrowingBehavior): Services[K];
  get<T>(id: OpenId<Services> | symbol, onInvalid?: ThrowingBehavior): T;
  get<K extends keyof Services & string>(id: K, onInvalid: InvalidBehavior): Services[K] | null;
  get<T>(id: Token<T> | ClassOf<T> | string | symbol, onInvalid: InvalidBehavior): T | null;
  get(id: Id, onInvalid?: InvalidBehavior): unknown {
    const provider = onInvalid === undefined ? this.#found.get(id) : undefined;
    return (provider ?? this.#providerFor(id, onInvalid))(this.#scope);
  }

  /** Like `get`, and also builds what takes an `await`. */
  getAsync<T>(id: Token<T>, onInvalid?: ThrowingBehavior): Promise<T>;
  getAsync<T>(id: PublicClass<T, Classes>, onInvalid?: ThrowingBehavior): Promise<T>;
  getAsync<K extends keyof Services & string>(id: K, onInvalid?: ThrowingBehavior): Promise<Services[K]>;
  getAsync<T>(id: OpenId<Services> | symbol, onInvalid?: ThrowingBehavior): Promise<T>;
  getAsync<T>(id: Token<T> | ClassOf<T> | string | symbol, onInvalid: InvalidBehavior): Promise<T | null>;
  async getAsync(id: Id, onInvalid?: InvalidBehavior): Promise<unknown> {
    const service = await resolveProvider(this.#providerFor(id, onInvalid), this.#scope);
    await this.#directory.runtime.settle();
    if (this.#scope) await this.#scope.settle();
    return service;
  }

  /** Whether `get` would find it. A synthetic service counts once it has been set. */
  has(id: Id): boolean {
    const provider = this.#find(id);
    if (!provider || (provider.slotIn && !this.#scope)) return false;
    const slot = slotOf(provider, this.#scope);
    return slot?.state !== 'empty' || !this.#directory.isSynthetic(slot.id);
  }

  initialized(id: Id): boolean {
    const provider = this.#find(id);
    return provider !== undefined && slotOf(provider, this.#scope)?.state === 'built';
  }

  /** Supplies a synthetic service, adds one under a new id, or stands in for a public one that is not built yet. */
  set(id: Id, service: unknown): void {
    const directory = this.#directory;
    const provider = this.#find(id);
    const refusal = `"${labelOf(id)}" cannot be set`;
    if (!provider && directory.whyHidden(id))
      throw new ContainerException(`${refusal}: it is private or abstract. In a test, use override().`);
    if (this.#scope && !provider?.slotIn)
      throw new ScopeException(`${refusal} in a scope. Declare it with "synthetic: true" and "scope: request".`);
    if (!this.#scope && provider?.slotIn)
      throw new ScopeException(`${refusal} on the container, since it is scoped. Give it to createScope().`);

    const slot = provider && slotOf(provider, this.#scope);
    if (!slot) {
      if (provider?.id !== undefined) mock(directory.runtime, provider.id, service);
      directory.found.set(id, () => service);
    } else if (slot.state === 'empty' || directory.isSynthetic(slot.id)) fill(slot, service);
    else throw new ContainerException(`${refusal}: it is already built.`);
  }

  /**
   * Replaces any service in this container alone, for all that use it, and is meant for tests. A decorated one is
   * replaced together with its decorators, unless `keepDecorators` is set.
   */
  override<T>(id: ClassOf<T> | Token<T>, replacement: NoInfer<Partial<T>>, options?: OverrideOptions): this;
  override(id: string | symbol, replacement: unknown, options?: OverrideOptions): this;
  override(id: Id, replacement: unknown, options: OverrideOptions = {}): this {
    if (this.#scope) throw new ScopeException(`Override "${labelOf(id)}" on the container, before it opens a scope.`);
    override(this.#directory, id, replacement, options);
    return this;
  }

  /** Opens a scope, which has scoped services of its own. `values` are its synthetic ones, such as the request. */
  createScope(
    values: Partial<Services> | Iterable<readonly [Id, unknown]> = {},
  ): Container<Services, Parameters, Classes> {
    if (this.#isClosed()) throw new ContainerException("A scope is asked for after the container's disposal.");
    const store = new ScopeStore();
    const scope = scopeOver(this.#directory, store);
    store.container = scope;
    if (Symbol.iterator in values) for (const [id, value] of values) scope.set(id, value);
    else for (const id in values) scope.set(id, values[id]);
    return scope;
  }

  /** Builds every shared service and reads every environment variable. One `StartException` lists all that fail. */
  async start(): Promise<this> {
    if (this.#isClosed()) throw new ContainerException('The container cannot start after its disposal.');
    await start(this.#directory);
    return this;
  }

  getServiceIds(): string[] {
    const added = [...this.#found.keys()].filter((id) => typeof id === 'string');
    return [...new Set(['service_container', ...Object.keys(this.#directory.contents.services), ...added])];
  }

  getParameter<K extends keyof Parameters & string>(name: K): Parameters[K];
  getParameter<T>(name: OpenId<Parameters>): T;
  getParameter(name: string): unknown {
    return this.#directory.runtime.getParameter(name);
  }

  hasParameter(name: string): boolean {
    return this.#directory.runtime.hasParameter(name);
  }

  /** Calls a method with the services that its parameters ask for. `given` holds the other arguments, by name. */
  invoke(id: Id, method: string, given: Record<string, unknown> = {}): Untyped {
    const values = this.#argumentsFor(id, method, given).map((provider) => provider(this.#scope));
    return (this.#providerFor(id)(this.#scope) as Untyped)[method](...values);
  }

  async invokeAsync(id: Id, method: string, given: Record<string, unknown> = {}): Promise<Untyped> {
    const values: unknown[] = [];
    for (const provider of this.#argumentsFor(id, method, given)) {
      values.push(provider.resolve ? await provider.resolve(this.#scope) : provider(this.#scope));
    }
    const service: Untyped = await this.getAsync(id, 1);
    return service[method](...values);
  }

  /** Disposes of the services that this container or scope built, the newest first. It is of no use afterwards. */
  async dispose(): Promise<void> {
    if (this.#found !== NOTHING) await disposeAll(...this.#close());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose();
  }

  [Symbol.dispose](): void {
    if (this.#found !== NOTHING) disposeAllSync(...this.#close());
  }

  #close(): [own: ServiceStore, outer?: ServiceStore] {
    const { runtime } = this.#directory;
    this.#found = NOTHING;
    if (this.#scope) return [this.#scope, runtime];
    this.#directory.close();
    return [runtime];
  }

  #isClosed(): boolean {
    return this.#found === NOTHING || this.#directory.isClosed;
  }

  #find(id: Id): Provider | undefined {
    return this.#isClosed() ? undefined : this.#directory.find(id);
  }

  #providerFor(id: Id, onInvalid: InvalidBehavior = 1): Provider {
    if (this.#isClosed()) {
      const owner = this.#directory.isClosed ? 'container' : 'scope';
      throw new ContainerException(`"${labelOf(id)}" is asked for after the ${owner}'s disposal.`);
    }
    const provider = this.#directory.find(id);
    if (provider && onInvalid === INVALID_BEHAVIORS.IGNORE_ON_UNINITIALIZED_REFERENCE)
      return (scope) => existing(provider, scope);
    if (onInvalid > INVALID_BEHAVIORS.EXCEPTION_ON_INVALID_REFERENCE)
      return provider && this.has(id) ? provider : () => null;
    if (!provider) throw this.#directory.notFound(id);
    return provider;
  }

  #argumentsFor(id: Id, method: string, given: Record<string, unknown>): Provider[] {
    this.#providerFor(id);
    const action = this.#directory.actionOf(id, method);
    return action.map(([name, value]) => (value && !Object.hasOwn(given, name) ? value : () => given[name]));
  }
}

/** Outside the class, since the bundler renames a class that names itself, and the name shows in stack traces. */
function scopeOver(directory: Directory, store: ScopeStore): Container {
  return new Container(directory, store);
}

/** As a type, the container. As a value, the constants for the second argument of `get` and of a `Reference`. */
export type ContainerInterface = Container;
export const ContainerInterface = INVALID_BEHAVIORS;
