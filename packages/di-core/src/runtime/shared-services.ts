import { AsyncServiceException, ServiceCircularReferenceException } from './exceptions.ts';
import type { AsyncProvider, Provider, Slot } from './provider.ts';

/** Services that need each other, at least once through a setter. */
export interface Cycle {
  /** Runs the calls that lead back into the cycle, as soon as none of its services is being constructed. */
  close(calls: () => void): void;
  /** Starts those calls without waiting for them, since they may wait for the caller. `getAsync` waits instead. */
  closeAsync(calls: () => Promise<void>): void;
}

/** Builds each shared service once, and remembers the order in which they were finished. */
export class SharedServices {
  readonly slots: Slot[] = [];
  readonly #constructing: Slot[] = [];
  #finished: Slot[] = [];
  /** What waits for a service's constructor to return, and the services to forget if either fails. */
  readonly #waiting = new Map<Slot, { calls: (() => void)[]; members: ReadonlySet<string> }>();
  readonly #closing = new Set<Promise<void>>();

  /** The instance is available to others from the moment that `construct` returns, so `setUp` may lead back to it. */
  shared<T>(id: string, construct: () => T, setUp?: (instance: T) => void): Provider<T> {
    const slot: Slot<T> = { id, state: 'empty', instance: undefined, pending: undefined };
    const provider: Provider<T> = () =>
      slot.state === 'built' ? (slot.instance as T) : this.#build(slot, construct, setUp);
    provider.slot = slot;
    this.slots.push(slot);
    return provider;
  }

  /** `provider` serves `get()`. It is given where only running a factory shows whether it is async. */
  sharedAsync<T>(
    id: string,
    construct: () => Promise<T>,
    setUp?: (instance: T) => Promise<void>,
    provider: Provider<T> = this.shared(id, () => refuseSync(id)),
  ): AsyncProvider<T> {
    const slot = provider.slot as Slot<T>;
    const build = async (): Promise<T> => {
      const instance = await construct();
      await setUp?.(instance);
      fill(slot, instance);
      this.#finished.push(slot);
      return instance;
    };
    const resolve = (): Promise<T> => {
      if (slot.state === 'built') return Promise.resolve(slot.instance as T);
      slot.pending ??= build().finally(() => {
        slot.pending = undefined;
      });
      return slot.pending;
    };
    return Object.assign(provider, { resolve });
  }

  cycle(ids: readonly string[]): Cycle {
    const members = new Set(ids);
    return {
      close: (calls) => {
        const outermost = this.#constructing.find((slot) => members.has(slot.id));
        if (!outermost) return this.#forgetOnFailure(members, calls);
        this.#waiting.set(outermost, { members, calls: [...(this.#waiting.get(outermost)?.calls ?? []), calls] });
      },
      closeAsync: (calls) => {
        const closing = Promise.resolve().then(calls);
        this.#closing.add(closing);
        closing.then(
          () => this.#closing.delete(closing),
          () => this.#forget(members),
        );
      },
    };
  }

  /** Waits until every async cycle that has been entered is wired. */
  async settle(): Promise<void> {
    for (const closing of this.#closing) await closing.finally(() => this.#closing.delete(closing));
  }

  /** Empties the container, and gives the objects that it built, the newest first. */
  release(): unknown[] {
    const instances = this.#finished.map((slot) => slot.instance).reverse();
    this.#finished = [];
    for (const slot of this.slots) empty(slot);
    return instances;
  }

  #build<T>(slot: Slot<T>, construct: () => T, setUp: ((instance: T) => void) | undefined): T {
    if (slot.pending) refuseSync(slot.id);
    if (slot.state === 'constructing') {
      const path = this.#constructing.slice(this.#constructing.indexOf(slot));
      throw new ServiceCircularReferenceException([...path, slot].map(({ id }) => id));
    }
    const depth = this.#constructing.push(slot) - 1;
    slot.state = 'constructing';
    try {
      const instance = construct();
      this.#constructing.pop();
      fill(slot, instance);
      setUp?.(instance);
      if (this.#waiting.size > 0) for (const calls of this.#waiting.get(slot)?.calls ?? []) calls();
      this.#finished.push(slot);
      return instance;
    } catch (error) {
      this.#constructing.length = depth;
      empty(slot);
      this.#forget(this.#waiting.get(slot)?.members);
      throw error;
    } finally {
      if (this.#waiting.size > 0) this.#waiting.delete(slot);
    }
  }

  #forgetOnFailure(members: ReadonlySet<string>, calls: () => void): void {
    try {
      calls();
    } catch (error) {
      this.#forget(members);
      throw error;
    }
  }

  /** A cycle that failed half way is built anew the next time, so that no one gets a half-wired object. */
  #forget(members: ReadonlySet<string> | undefined): void {
    if (members) for (const slot of this.slots) if (members.has(slot.id)) empty(slot);
  }
}

export function refuseSync(id: string): never {
  throw new AsyncServiceException(id);
}

export function fill<T>(slot: Slot<T>, instance: T): void {
  slot.instance = instance;
  slot.state = 'built';
}

function empty(slot: Slot): void {
  slot.instance = undefined;
  slot.state = 'empty';
}
