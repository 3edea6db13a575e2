import type { Container } from './container.ts';
import { AsyncServiceException, ContainerException, ServiceCircularReferenceException } from './exceptions.ts';
import { fill, type InScope, type Slot } from './provider.ts';

export type Construct<T> = (scope: InScope) => T;
export type SetUp<T, Result = void> = (instance: T, scope: InScope) => Result;

/** Builds each service of a container or of a scope once, and remembers the order in which they were finished. */
export class ServiceStore {
  /** In a scope, each scoped service has a fixed position here, so the array has holes. */
  readonly slots: Slot[] = [];
  /** While this is set, a service that has failed is not tried again. */
  failures: Map<Slot, unknown> | undefined;
  /** The innermost service that is being constructed. */
  #constructing: Slot | undefined;
  #finished: Slot[] = [];
  /** By service: the calls that wait for its constructor to return, and the cycle to forget if either fails. */
  #waiting: Map<Slot, { calls: (() => void)[]; members: ReadonlySet<string> }> | undefined;
  #closing: Set<Promise<void>> | undefined;

  get hasBuilt(): boolean {
    return this.#finished.length > 0;
  }

  /** The instance is available to others from the moment that `construct` returns, so `setUp` may lead back to it. */
  build<T>(slot: Slot<T>, construct: Construct<T>, setUp: SetUp<T> | undefined, scope: InScope): T {
    if (slot.pending) throw new AsyncServiceException(slot.id);
    if (this.failures?.has(slot)) throw this.failures.get(slot);
    if (slot.state === 'constructing') {
      const path = this.#constructionPath();
      throw new ServiceCircularReferenceException([...path.slice(path.indexOf(slot)), slot].map(({ id }) => id));
    }
    const user = this.#constructing;
    slot.neededBy = user;
    this.#constructing = slot;
    slot.state = 'constructing';
    try {
      const instance = construct(scope);
      this.#constructing = user;
      fill(slot, instance);
      setUp?.(instance, scope);
      if (this.#waiting) for (const calls of this.#waiting.get(slot)?.calls ?? []) calls();
      this.#finished.push(slot);
      return instance;
    } catch (error) {
      this.#constructing = user;
      empty(slot);
      this.#forget(this.#waiting?.get(slot)?.members);
      if (!(error instanceof AsyncServiceException)) this.failures?.set(slot, error);
      throw error;
    } finally {
      this.#waiting?.delete(slot);
    }
  }

  /** Callers that arrive while the service is being built share that one build. */
  buildAsync<T>(
    slot: Slot<T>,
    construct: Construct<Promise<T>>,
    setUp: SetUp<T, Promise<void>> | undefined,
    scope: InScope,
  ): Promise<T> {
    if (slot.state === 'built') return Promise.resolve(slot.instance as T);
    if (this.failures?.has(slot)) return Promise.reject(this.failures.get(slot));
    const build = async (): Promise<T> => {
      try {
        const instance = await construct(scope);
        await setUp?.(instance, scope);
        fill(slot, instance);
        this.#finished.push(slot);
        return instance;
      } catch (error) {
        this.failures?.set(slot, error);
        throw error;
      }
    };
    slot.pending ??= build().finally(() => {
      slot.pending = undefined;
    });
    return slot.pending;
  }

  /** Runs the calls that lead back into a cycle, as soon as none of its services is being constructed. */
  closeCycle(members: ReadonlySet<string>, calls: () => void): void {
    const outermost = this.#constructionPath().find((slot) => members.has(slot.id));
    if (outermost) {
      this.#waiting ??= new Map();
      this.#waiting.set(outermost, { members, calls: [...(this.#waiting.get(outermost)?.calls ?? []), calls] });
      return;
    }
    try {
      calls();
    } catch (error) {
      this.#forget(members);
      throw error;
    }
  }

  /** Starts those calls without waiting for them, since they may wait for the caller. `settle` waits instead. */
  closeCycleAsync(members: ReadonlySet<string>, calls: () => Promise<void>): void {
    const closing = Promise.resolve().then(calls);
    this.#closing ??= new Set();
    this.#closing.add(closing);
    closing.then(
      () => this.#closing?.delete(closing),
      () => this.#forget(members),
    );
  }

  /** Waits until every async cycle that has been entered is wired. */
  async settle(): Promise<void> {
    for (const closing of this.#closing ?? []) await closing.finally(() => this.#closing?.delete(closing));
  }

  /** The services that were finished since the last call, the oldest first. */
  takeFinished(): Slot[] {
    const finished = this.#finished;
    this.#finished = [];
    return finished;
  }

  /** Empties the store without disposing of anything, and gives the objects that it built, the newest first. */
  release(): unknown[] {
    const instances = this.takeFinished().map((slot) => slot.instance);
    this.clear();
    return instances.reverse();
  }

  clear(): void {
    this.slots.forEach(empty);
  }

  /** The services that are being constructed, the outermost first. */
  #constructionPath(): Slot[] {
    const path: Slot[] = [];
    for (let slot = this.#constructing; slot; slot = slot.neededBy) path.push(slot);
    return path.reverse();
  }

  /** A cycle that failed half way is built anew the next time, so that no one gets a half-wired object. */
  #forget(members: ReadonlySet<string> | undefined): void {
    if (members) this.slots.filter(({ id }) => members.has(id)).forEach(empty);
  }
}

/** The services of one scope. */
export class ScopeStore extends ServiceStore {
  /** Set by the container that stands for this scope, before any service is built. */
  container!: Container;
  #hasEnded = false;

  slotAt<T>(number: number, create: () => Slot<T>): Slot<T> {
    const known = this.slots[number];
    if (known) return known as Slot<T>;
    const slot = create();
    // Nothing would dispose of a service that a lazy dependency built now.
    if (this.#hasEnded) throw new ContainerException(`"${slot.id}" is asked for after its scope's disposal.`);
    this.slots[number] = slot;
    return slot;
  }

  override clear(): void {
    this.#hasEnded = true;
    this.slots.length = 0;
  }
}

function empty(slot: Slot): void {
  slot.instance = undefined;
  slot.state = 'empty';
}
