import { didYouMean } from '../model/suggest.ts';
import { labelOf, namesKey } from './contents.ts';
import { ServiceNotFoundException, sentences, withAsyncAdvice } from './exceptions.ts';
import { type ClassOf, type Provider, resolveProvider, type Untyped } from './provider.ts';

/** Pairs keep an order that an object would lose for keys such as '10'. */
type Keyed<T> = Record<string, Provider<T>> | readonly (readonly [string, Provider<T>])[];

const LOOP_ADVICE = 'Loop with "for await", or declare the parameter as an array, whose members are built first.';
const LOCATOR_ADVICE = 'Fetch it from the locator with "await locator.getAsync(key)".';

function toMap<T>(members: Keyed<T> | readonly Provider<T>[]): Map<string, Provider<T>> {
  return new Map(
    Object.entries(members).map(([key, member]) => (Array.isArray(member) ? member : [key, member]) as never),
  );
}

abstract class LazyCollection<T> {
  protected readonly providers: ReadonlyMap<string, Provider<T>>;

  constructor(providers: ReadonlyMap<string, Provider<T>>) {
    this.providers = providers;
  }

  get size(): number {
    return this.providers.size;
  }

  count(): number {
    return this.size;
  }

  keys(): string[] {
    return [...this.providers.keys()];
  }
}

/** Services in order, each built when the loop reaches it. It can be looped over again. */
export class ServiceIterator<T = Untyped> extends LazyCollection<T | null> implements Iterable<T>, AsyncIterable<T> {
  /** A member that gives `null`, as a service that is wanted only if initialised may, is passed over. */
  constructor(members: Keyed<NoInfer<T> | null> | readonly Provider<NoInfer<T> | null>[]) {
    super(toMap(members));
  }

  *entries(): Generator<[string, T]> {
    for (const [key, provider] of this.providers) {
      const service = withAsyncAdvice(provider, LOOP_ADVICE);
      if (service !== null) yield [key, service];
    }
  }

  *[Symbol.iterator](): Generator<T> {
    for (const [, service] of this.entries()) yield service;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T> {
    for (const provider of this.providers.values()) {
      const service = await resolveProvider(provider);
      if (service !== null) yield service;
    }
  }
}

/** A few services by key, each built when it is asked for. */
export class ServiceLocator<T = Untyped> extends LazyCollection<T> implements Iterable<[string, T]> {
  constructor(members: Keyed<NoInfer<T>>) {
    super(toMap(members));
  }

  get<S>(key: ClassOf<S>): S;
  get(key: string): T;
  get(key: string | ClassOf): unknown {
    return withAsyncAdvice(this.#require(key), LOCATOR_ADVICE);
  }

  getAsync<S>(key: ClassOf<S>): Promise<S>;
  getAsync(key: string): Promise<T>;
  async getAsync(key: string | ClassOf): Promise<unknown> {
    return resolveProvider(this.#require(key));
  }

  has(key: string | ClassOf): boolean {
    return this.#find(key) !== undefined;
  }

  /** The keys, in the shape that Symfony gives them. Types are not known at run time, so each is '?'. */
  getProvidedServices(): Record<string, string> {
    return Object.fromEntries(this.keys().map((key) => [key, '?']));
  }

  *[Symbol.iterator](): Generator<[string, T]> {
    for (const [key, provider] of this.providers) yield [key, withAsyncAdvice(provider, LOCATOR_ADVICE)];
  }

  #find(key: string | ClassOf): Provider<T> | undefined {
    const name = typeof key === 'function' ? this.keys().find((known) => namesKey(known, key)) : String(key);
    return name === undefined ? undefined : this.providers.get(name);
  }

  #require(key: string | ClassOf): Provider<T> {
    const provider = this.#find(key);
    if (provider) return provider;
    const label = labelOf(key);
    const known = this.size > 0 ? `It holds "${this.keys().join('", "')}".` : 'It is empty.';
    const message = sentences(`The locator has no "${label}".`, didYouMean(label, this.keys()) ?? known);
    throw new ServiceNotFoundException(label, message);
  }
}
