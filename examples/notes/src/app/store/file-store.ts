import { type FileHandle, open } from 'node:fs/promises';
import type { Store } from './store.js';

/** One line of JSON for each item. The container awaits `open()`, and calls `close()` at the end. */
export class FileStore<T> implements Store<T> {
  #file?: FileHandle;
  #items: T[] = [];

  constructor(private readonly path: string) {}

  async open(): Promise<void> {
    this.#file = await open(this.path, 'a+');
    const lines = (await this.#file.readFile('utf8')).split('\n');
    this.#items = lines.filter((line) => line).map((line) => JSON.parse(line));
  }

  async all(): Promise<T[]> {
    return [...this.#items];
  }

  async add(item: T): Promise<void> {
    await this.#file?.appendFile(`${JSON.stringify(item)}\n`);
    this.#items.push(item);
  }

  async close(): Promise<void> {
    await this.#file?.close();
    console.log('The store is closed.');
  }
}
