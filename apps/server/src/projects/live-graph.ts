import type { GraphVersion } from './tasks.ts';

/** One environment's graph, compiled on demand. However many ask, at most one compile runs and one more waits. */
export class LiveGraph {
  readonly #compile: () => Promise<GraphVersion>;
  #latest?: Promise<GraphVersion>;
  #state: 'stale' | 'waiting' | 'current' = 'stale';

  constructor(compile: () => Promise<GraphVersion>) {
    this.#compile = compile;
  }

  /** A graph whose compile began after the last known change. */
  get(): Promise<GraphVersion> {
    if (this.#latest && this.#state !== 'stale') return this.#latest;
    this.#state = 'waiting';
    const begin = (): Promise<GraphVersion> => this.#begin();
    this.#latest = (this.#latest ?? Promise.resolve()).then(begin, begin);
    return this.#latest;
  }

  invalidate(): void {
    if (this.#state === 'current') this.#state = 'stale';
  }

  async #begin(): Promise<GraphVersion> {
    this.#state = 'current';
    try {
      return await this.#compile();
    } catch (error) {
      // A failure is not kept: the next request tries again.
      this.invalidate();
      throw error;
    }
  }
}
