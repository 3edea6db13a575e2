interface Kept {
  tree: unknown;
  /** The last round in which it was asked for. */
  round: number;
}

/** Syntax trees by the text that they were parsed from. Each version of a file has its own, so only recent ones stay. */
export class KeptTrees {
  /** By kind of parser, then by text. */
  readonly #kinds = new Map<string, Map<string, Kept>>();
  #round = 0;

  /** What `parse` throws is not kept. */
  get<T>(kind: string, text: string, parse: (text: string) => T): T {
    const trees = this.#kinds.get(kind) ?? new Map<string, Kept>();
    const kept = trees.get(text) ?? { tree: parse(text), round: 0 };
    kept.round = this.#round;
    this.#kinds.set(kind, trees.set(text, kept));
    return kept.tree as T;
  }

  /** Drops what neither this round nor the one before has asked for. */
  endRound(): void {
    for (const [kind, trees] of this.#kinds) {
      for (const [text, { round }] of trees) if (round < this.#round - 1) trees.delete(text);
      if (trees.size === 0) this.#kinds.delete(kind);
    }
    this.#round++;
  }
}
