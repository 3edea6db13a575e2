import { createHash } from 'node:crypto';

/** Choices that depend on the seed alone. */
export class Random {
  #count = 0;

  constructor(readonly seed: number) {}

  below(limit: number): number {
    return (
      createHash('md5')
        .update(`${this.seed} ${this.#count++}`)
        .digest()
        .readUInt32LE() % limit
    );
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** From none to `most` results. */
  some<T>(most: number, make: (position: number) => T): T[] {
    return Array.from({ length: this.below(most + 1) }, (_, position) => make(position));
  }

  maybe<T>(percent: number, make: () => T): T | undefined {
    return this.chance(percent) ? make() : undefined;
  }

  shuffled<T>(list: readonly T[]): T[] {
    const keyed = list.map((element) => ({ element, key: this.below(1000) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ element }) => element);
  }
}
