import { distance } from 'fastest-levenshtein';
import { isInventedId } from './invented-id.ts';

/** Keeps thousands of unknown names among thousands of known ones from taking quadratic time. */
const MAX_COMPARISONS = 2_000_000;

/** Finds the known name that an unknown one was probably meant to be. */
export class Suggester {
  readonly #names: readonly string[];
  #comparisons = 0;

  constructor(names: Iterable<string>) {
    this.#names = [...names].filter((name) => !isInventedId(name));
  }

  /** The best guess, for a name that is certainly wrong. */
  closest(name: string): string | undefined {
    return this.#within(name, Math.min(Math.max(1, Math.floor(name.length / 3)), 5));
  }

  /** Only a slip of the fingers, for a name that may well exist outside the input. */
  typoOf(name: string): string | undefined {
    const match = name.length < 5 ? undefined : this.#within(name, 2);
    return match !== undefined && isSlip(name.toLowerCase(), match.toLowerCase()) ? match : undefined;
  }

  #within(name: string, maxDistance: number): string | undefined {
    if (this.#comparisons > MAX_COMPARISONS) return undefined;
    this.#comparisons += this.#names.length;
    const lowered = name.toLowerCase();
    let best: string | undefined;
    let bestDistance = maxDistance + 1;
    for (const candidate of this.#names) {
      if (Math.abs(candidate.length - name.length) >= bestDistance || candidate === name) continue;
      const other = candidate.toLowerCase();
      const edits = isSwap(lowered, other) ? 1 : distance(lowered, other);
      if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
    }
    return best;
  }
}

/** Names that differ in a digit, as in 'cache.v1' and 'cache.v2', are siblings rather than typos. */
function isSlip(a: string, b: string): boolean {
  if (a !== b && a.replace(/\d/g, '') === b.replace(/\d/g, '')) return false;
  return distance(a, b) <= 1 || isSwap(a, b);
}

function isSwap(a: string, b: string): boolean {
  if (a.length !== b.length || a === b) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  return asHint(new Suggester(known).closest(name));
}

export function asHint(suggestion: string | undefined): string | undefined {
  return suggestion === undefined ? undefined : `Did you mean "${suggestion}"?`;
}
