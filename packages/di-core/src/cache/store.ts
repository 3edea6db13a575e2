/**
 * A key-value store for plain JSON data. It may forget any entry at any time. Values are shared between readers,
 * so nobody changes one after it is stored.
 */
export interface Store {
  get<T>(key: string, fallback: T): T;
  set(key: string, value: unknown): void;
  has(key: string): boolean;
  delete(key: string): boolean;
  clear(): void;
  getMany<T>(keys: Iterable<string>, fallback: T): Map<string, T>;
  setMany(entries: Iterable<readonly [key: string, value: unknown]>): void;
  deleteMany(keys: Iterable<string>): void;
}
