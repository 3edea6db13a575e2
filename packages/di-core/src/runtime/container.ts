/// <reference lib="esnext.disposable" preserve="true" />

import { INVALID_BEHAVIORS, type InvalidBehavior, type ThrowingBehavior } from '../model/invalid-behavior.ts';
import { didYouMean } from '../model/suggest.ts';
import { type Action, type Contents, labelOf, notFound, whyHidden } from './contents.ts';
import { disposeAll, disposeAllSync } from './dispose.ts';
import { ContainerException, sentences } from './exceptions.ts';
import { type ClassOf, existing, type Provider, resolveProvider, type Untyped } from './provider.ts';
import { fill, type SharedServices } from './shared-services.ts';

type Id = string | ClassOf;
type AnyKeys = Record<string, Untyped>;
/** Any string where the ids are not known to the type checker, and none where they are. */
type OpenId<Known> = string extends keyof Known ? string : never;

interface State extends SharedServices {
  hasParameter(name: string): boolean;
  getParameter(name: string): unknown;
}

/** A compiled container. `ContainerBuilder.compile()` and a generated module's `createContainer()` make one. */
export class Container<Services = AnyKeys, Parameters = AnyKeys> {
  static readonly RUNTIME_EXCEPTION_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.RUNTIME_EXCEPTION_ON_INVALID_REFERENCE;
  static readonly EXCEPTION_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.EXCEPTION_ON_INVALID_REFERENCE;
  static readonly NULL_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.NULL_ON_INVALID_REFERENCE;
  static readonly IGNORE_ON_INVALID_REFERENCE = INVALID_BEHAVIORS.IGNORE_ON_INVALID_REFERENCE;
  static readonly IGNORE_ON_UNINITIALIZED_REFERENCE = INVALID_BEHAVIORS.IGNORE_ON_UNINITIALIZED_REFERENCE;

  readonly #state: State;
  readonly #contents: Contents;
  /** Filled as ids are asked for, so that a large container starts at once. */
  readonly #providers = new Map<Id, Provider>();
  #disposed = false;

  constructor(state: State, contents: Contents) {
    this.#state = state;
    this.#contents = contents;
  }

  get<T>(id: ClassOf<T>, onInvalid?: ThrowingBehavior): T;
  get<K extends keyof Services & string>(id: K, onInvalid?: ThrowingBehavior): Services[K];
  get<T>(id: OpenId<Services>, onInvalid?: ThrowingBehavior): T;
  get<K extends keyof Services & string>(id: K, onInvalid: InvalidBehavior): Services[K] | null;
  get<T>(id: string | ClassOf<T>, onInvalid: InvalidBehavior): T | null;
  get(id: Id, onInvalid?: InvalidBehavior): unknown {
    const provider = onInvalid === undefined ? this.#providers.get(id) : undefined;
    return (provider ?? this.#providerFor(id, onInvalid))();
  }

  /** Like `get`, and also builds what needs an async factory. */
  getAsync<T>(id: ClassOf<T>, onInvalid?: ThrowingBehavior): Promise<T>;
  getAsync<K extends keyof Services & string>(id: K, onInvalid?: ThrowingBehavior): Promise<Services[K]>;
  getAsync<T>(id: OpenId<Services>, onInvalid?: ThrowingBehavior): Promise<T>;
  getAsync<T>(id: string | ClassOf<T>, onInvalid: InvalidBehavior): Promise<T | null>;
  async getAsync(id: Id, onInvalid?: InvalidBehavior): Promise<unknown> {
    const service = await resolveProvider(this.#providerFor(id, onInvalid));
    await this.#state.settle();
    return service;
  }

  /** Whether `get` would find it. A synthetic service counts once it has been set. */
  has(id: Id): boolean {
    const provider = this.#find(id);
    return provider !== undefined && !this.#isUnset(provider);
  }

  initialized(id: Id): boolean {
    return this.#find(id)?.slot?.state === 'built';
  }

  /** Supplies a synthetic service, adds one under a new id, or stands in for a public one that is not built yet. */
  set(id: Id, service: unknown): void {
    const provider = this.#find(id);
    const slot = provider?.slot;
    const refuse = (reason: string): never => {
      throw new ContainerException(`"${labelOf(id)}" cannot be set: ${reason}.`);
    };
    if (!provider && whyHidden(id, this.#contents, this.#state.slots)) refuse('it is private or abstract');
    if (!slot) return void this.#providers.set(id, () => service);
    if (slot.state !== 'empty' && !this.#contents.synthetic?.includes(slot.id)) refuse('it is already built');
    fill(slot, service);
  }

  getServiceIds(): string[] {
    const added = [...this.#providers.keys()].filter((id) => typeof id === 'string');
    return [...new Set(['service_container', ...Object.keys(this.#contents.services), ...added])];
  }

  getParameter<K extends keyof Parameters & string>(name: K): Parameters[K];
  getParameter<T>(name: OpenId<Parameters>): T;
  getParameter(name: string): unknown {
    return this.#state.getParameter(name);
  }

  hasParameter(name: string): boolean {
    return this.#state.hasParameter(name);
  }

  /** Calls a method with the services that its parameters ask for. `given` holds the other arguments, by name. */
  invoke(id: Id, method: string, given: Record<string, unknown> = {}): Untyped {
    const values = this.#argumentsFor(id, method, given).map((provider) => provider());
    return (this.#providerFor(id)() as Untyped)[method](...values);
  }

  async invokeAsync(id: Id, method: string, given: Record<string, unknown> = {}): Promise<Untyped> {
    const values: unknown[] = [];
    for (const provider of this.#argumentsFor(id, method, given)) {
      values.push(provider.resolve ? await provider.resolve() : provider());
    }
    const service: Untyped = await this.getAsync(id, 1);
    return service[method](...values);
  }

  /** Disposes of the shared services that were built, the newest first. The container is of no use afterwards. */
  async dispose(): Promise<void> {
    const underWay = this.#state.slots.flatMap((slot) => slot.pending ?? []);
    if (underWay.length > 0) await Promise.allSettled(underWay);
    await disposeAll(this.#close());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose();
  }

  [Symbol.dispose](): void {
    disposeAllSync(this.#close());
  }

  #close(): unknown[] {
    this.#disposed = true;
    this.#providers.clear();
    return this.#state.release().filter((service) => service !== this);
  }

  #providerFor(id: Id, onInvalid: InvalidBehavior = 1): Provider {
    if (this.#disposed) throw new ContainerException(`"${labelOf(id)}" is asked for after the container's disposal.`);
    const provider = this.#find(id);
    if (provider && onInvalid === INVALID_BEHAVIORS.IGNORE_ON_UNINITIALIZED_REFERENCE) return () => existing(provider);
    if (onInvalid > INVALID_BEHAVIORS.EXCEPTION_ON_INVALID_REFERENCE)
      return provider && this.has(id) ? provider : () => null;
    if (!provider) throw notFound(id, this.#contents, this.#state.slots);
    return provider;
  }

  #find(id: Id): Provider | undefined {
    if (this.#disposed) return undefined;
    if (id === 'service_container') return () => this;
    const name = this.#nameOf(id);
    const { services } = this.#contents;
    const provider = this.#providers.get(id) ?? (Object.hasOwn(services, name) ? services[name] : undefined);
    if (provider) this.#providers.set(id, provider);
    return provider;
  }

  #nameOf(id: Id): string {
    return typeof id === 'function' ? (this.#contents.classes?.find(([type]) => type === id)?.[1] ?? '') : id;
  }

  #isUnset({ slot }: Provider): boolean {
    return slot?.state === 'empty' && this.#contents.synthetic?.includes(slot.id) === true;
  }

  #argumentsFor(id: Id, method: string, given: Record<string, unknown>): Provider[] {
    if (!this.#find(id)) this.#providerFor(id);
    const actions = new Map<string, Action>(Object.entries(this.#contents.actions?.[this.#nameOf(id)] ?? {}));
    const action = actions.get(method);
    if (!action) {
      const hint = actions.size > 0 ? didYouMean(method, actions.keys()) : 'Tag it "controller.service_arguments".';
      throw new ContainerException(sentences(`"${labelOf(id)}" has no action ${method}().`, hint));
    }
    return action.map(([name, value]) => (value && !Object.hasOwn(given, name) ? value : () => given[name]));
  }
}

/** As a type, the container. As a value, the constants for the second argument of `get` and of a `Reference`. */
export type ContainerInterface = Container;
export const ContainerInterface = INVALID_BEHAVIORS;
