/** Finds the names that are one slip away from a text, in a time that hardly grows with their number. */
export class NearNames {
  readonly #names: ReadonlySet<string>;
  readonly #sorted: readonly string[];

  constructor(names: Iterable<string>) {
    this.#names = new Set(names);
    this.#sorted = [...this.#names].sort();
  }

  /** Those with one character more, less or changed, or with two neighbours swapped. */
  around(text: string): string[] {
    const candidates: string[] = [];
    // A slip stands after a start that the text shares with the name.
    for (let at = 0; at <= text.length; at++) {
      const [start, rest] = [text.slice(0, at), text.slice(at + 1)];
      const following = this.#charactersAfter(start);
      const own = text.charAt(at);
      const isShared = following.includes(own);
      candidates.push(start + rest, start + rest.charAt(0) + own + rest.slice(1));
      for (const character of following) candidates.push(start + character + own + rest, start + character + rest);
      if (!isShared) break;
    }
    return candidates.filter((name) => name !== text && this.#names.has(name));
  }

  #charactersAfter(start: string): string[] {
    const characters: string[] = [];
    for (let name = this.#firstFrom(`${start}\0`); name?.startsWith(start); ) {
      const code = name.charCodeAt(start.length);
      characters.push(name.charAt(start.length));
      name = code < 0xffff ? this.#firstFrom(start + String.fromCharCode(code + 1)) : undefined;
    }
    return characters;
  }

  #firstFrom(text: string): string | undefined {
    let [low, high] = [0, this.#sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#sorted[middle] ?? '') < text) low = middle + 1;
      else high = middle;
    }
    return this.#sorted[low];
  }
}
