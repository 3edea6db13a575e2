import { distance } from 'fastest-levenshtein';
import { isInventedId } from './invented-id.ts';
import { NearNames } from './near-names.ts';

/** The wide search only improves a hint, so it may give way where thousands of unknown names would take quadratic time. */
const MAX_COMPARISONS = 2_000_000;

/** Finds the known name that an unknown one was probably meant to be. */
export class Suggester {
  readonly #given: readonly string[];
  #named?: readonly string[];
  #comparisons = 0;
  #index?: { near: NearNames; positions: Map<string, number> };

  constructor(names: Iterable<string>) {
    this.#given = [...names];
  }

  /** Most suggesters are never asked. */
  get #names(): readonly string[] {
    this.#named ??= this.#given.filter((name) => !isInventedId(name));
    return this.#named;
  }

  /** The best guess, for a name that is certainly wrong. */
  closest(name: string): string | undefined {
    if (this.#comparisons > MAX_COMPARISONS) return this.typoOf(name);
    this.#comparisons += this.#names.length;
    const lowered = name.toLowerCase();
    let best: string | undefined;
    let bestDistance = Math.min(Math.max(1, Math.floor(name.length / 3)), 5) + 1;
    for (const candidate of this.#names) {
      if (Math.abs(candidate.length - name.length) >= bestDistance || candidate === name) continue;
      const other = candidate.toLowerCase();
      const edits = isSwap(lowered, other) ? 1 : distance(lowered, other);
      if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
    }
    return best;
  }

  /** Only a slip of the fingers, for a name that may well exist outside the input. This search is never cut short. */
  typoOf(name: string): string | undefined {
    if (name.length < 5) return undefined;
    this.#index ??= indexOf(this.#names);
    const { near, positions } = this.#index;
    const lowered = name.toLowerCase();
    const inOtherCase = this.#names[positions.get(lowered) ?? -1];
    if (inOtherCase !== undefined && inOtherCase !== name) return inOtherCase;
    const slips = near.around(lowered).filter((other) => !areSiblings(lowered, other));
    return this.#names[Math.min(...slips.map((slip) => positions.get(slip) ?? Infinity))];
  }
}

/** By each name in lower case, the position of its first spelling. */
function indexOf(names: readonly string[]): { near: NearNames; positions: Map<string, number> } {
  const positions = new Map(names.map((name, position) => [name.toLowerCase(), position] as const).reverse());
  return { near: new NearNames(positions.keys()), positions };
}

/** Names that differ in a digit, as in 'cache.v1' and 'cache.v2', are no typos of each other. */
function areSiblings(a: string, b: string): boolean {
  return a.replace(/\d/g, '') === b.replace(/\d/g, '');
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
