import { type CacheFileOptions, readCacheFile, writeCacheFile } from './cache-file.ts';
import { MemoryStore } from './memory-store.ts';

export interface DiskStoreOptions extends CacheFileOptions {
  maxSize?: number;
}

/**
 * A store in memory that starts from a file and can save itself to it. One file for all entries, since opening
 * thousands of small ones takes as long as parsing does. Each entry is a line with its key and a line with its value.
 */
export class DiskStore extends MemoryStore {
  readonly #options: DiskStoreOptions;

  constructor(options: DiskStoreOptions) {
    super(options.maxSize);
    this.#options = options;
    const lines = readCacheFile(options)?.toString().split('\n') ?? [];
    for (let at = 1; at < lines.length; at += 2) this.restore(JSON.parse(lines[at - 1] ?? ''), lines[at] ?? '');
  }

  save(): void {
    if (!this.isChanged) return;
    this.isChanged = false;
    const lines: string[] = [];
    this.forEachJson((key, json) => lines.push(JSON.stringify(key), json));
    writeCacheFile(this.#options, Buffer.from(lines.join('\n')));
  }
}
