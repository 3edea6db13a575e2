export interface Searchable {
  /** In lower case, with one kind of slash. */
  plain: string;
  /** Where the short name starts. */
  nameAt: number;
}

function plainOf(text: string): string {
  return text.toLowerCase().replaceAll('/', '\\');
}

export function searchable(text: string): Searchable {
  const plain = plainOf(text);
  return { plain, nameAt: plain.lastIndexOf('\\') + 1 };
}

function hasLetters(text: string, word: string, from: number): boolean {
  let at = from - 1;
  for (const letter of word) {
    at = text.indexOf(letter, at + 1);
    if (at < 0) return false;
  }
  return true;
}

/** From the best kind of match to the worst. */
const TESTS: ((entry: Searchable, word: string) => boolean)[] = [
  ({ plain, nameAt }, word) => plain.startsWith(word, nameAt),
  ({ plain }, word) => plain.includes(word),
  ({ plain, nameAt }, word) => hasLetters(plain, word, nameAt),
  ({ plain }, word) => hasLetters(plain, word, 0),
];

/**
 * The entries worth scoring, since a fuzzy score for each of 40,000 long names takes longer than a keystroke.
 * Of equal matches the earlier entries are taken, so the caller puts short names first.
 */
export function shortlist<T extends Searchable>(entries: readonly T[], query: string, limit: number): T[] {
  const words = plainOf(query).match(/\S+/g) ?? [];
  const found = new Set<T>();
  for (const passes of TESTS) {
    for (const entry of entries) {
      if (found.size === limit) break;
      if (words.every((word) => passes(entry, word))) found.add(entry);
    }
  }
  return [...found];
}
