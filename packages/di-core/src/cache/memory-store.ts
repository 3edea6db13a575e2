import type { Store } from './store.ts';

const MAX_SIZE = 64 * 2 ** 20;
/** Entries that were not asked for may take this much, or as much as those that were. */
const SPARE_SIZE = 2 ** 20;

interface Entry {
  json: string;
  /** Parsed at the first `get`. */
  value: unknown;
  isUsed: boolean;
}

/** Keeps entries up to a size, counted in characters of JSON. Those that went unused for longest go first. */
export class MemoryStore implements Store {
  /** Set by every change of the entries. */
  protected isChanged = false;
  readonly #maxSize: number;
  #entries = new Map<string, Entry>();
  #size = 0;

  constructor(maxSize = MAX_SIZE) {
    this.#maxSize = maxSize;
  }

  get<T>(key: string, fallback: T): T {
    const entry = this.#entries.get(key);
    if (!entry) return fallback;
    entry.isUsed = true;
    if (entry.value === undefined) entry.value = JSON.parse(entry.json);
    return entry.value as T;
  }

  set(key: string, value: unknown): void {
    this.delete(key);
    const json = JSON.stringify(value);
    if (json === undefined || key.length + json.length > this.#maxSize) return;
    this.#add(key, { json, value, isUsed: true });
    this.isChanged = true;
    // Making room in one go keeps a full store from sorting itself at every write.
    if (this.#size > this.#maxSize) this.#shrink(Math.max(0.75 * this.#maxSize, key.length + json.length));
  }

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  delete(key: string): boolean {
    const entry = this.#entries.get(key);
    if (!entry) return false;
    this.#size -= key.length + entry.json.length;
    this.isChanged = true;
    return this.#entries.delete(key);
  }

  clear(): void {
    this.deleteMany([...this.#entries.keys()]);
  }

  getMany<T>(keys: Iterable<string>, fallback: T): Map<string, T> {
    return new Map([...keys].map((key) => [key, this.get(key, fallback)]));
  }

  setMany(entries: Iterable<readonly [string, unknown]>): void {
    for (const [key, value] of entries) this.set(key, value);
  }

  deleteMany(keys: Iterable<string>): void {
    for (const key of keys) this.delete(key);
  }

  /** Ends a round of use, and forgets most of what it did not ask for, so that old versions of files do not pile up. */
  sweep(): void {
    let usedSize = 0;
    for (const [key, { json, isUsed }] of this.#entries) if (isUsed) usedSize += key.length + json.length;
    if (usedSize === 0) return;
    this.#shrink(usedSize + Math.max(usedSize, SPARE_SIZE));
    for (const entry of this.#entries.values()) {
      if (!entry.isUsed) entry.value = undefined;
      entry.isUsed = false;
    }
  }

  protected restore(key: string, json: string): void {
    this.#add(key, { json, value: undefined, isUsed: false });
  }

  protected forEachJson(visit: (key: string, json: string) => void): void {
    for (const [key, { json }] of this.#entries) visit(key, json);
  }

  #add(key: string, entry: Entry): void {
    this.#entries.set(key, entry);
    this.#size += key.length + entry.json.length;
  }

  #shrink(size: number): void {
    if (this.#size <= size) return;
    this.#entries = new Map([...this.#entries].sort(([, a], [, b]) => Number(a.isUsed) - Number(b.isUsed)));
    for (const key of this.#entries.keys()) {
      if (this.#size <= size) return;
      this.delete(key);
    }
  }
}
