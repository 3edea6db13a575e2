import type { CompiledGraph } from './tasks.ts';

/** One environment's graph, compiled on demand. However many ask, at most one compile runs and one more waits. */
export class LiveGraph {
  readonly #compile: () => Promise<CompiledGraph>;
  #latest?: Promise<CompiledGraph>;
  #state: 'stale' | 'waiting' | 'current' = 'stale';

  constructor(compile: () => Promise<CompiledGraph>) {
    this.#compile = compile;
  }

  /** A graph whose compile began after the last known change. */
  get(): Promise<CompiledGraph> {
    if (this.#latest && this.#state !== 'stale') return this.#latest;
    this.#state = 'waiting';
    const begin = (): Promise<CompiledGraph> => this.#begin();
    this.#latest = (this.#latest ?? Promise.resolve()).then(begin, begin);
    return this.#latest;
  }

  invalidate(): void {
    if (this.#state === 'current') this.#state = 'stale';
  }

  async #begin(): Promise<CompiledGraph> {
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
