import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isPrivateFolder, trimFolder, writeAtomically } from './cache-folder.ts';
import { digest } from './digest.ts';
import { MemoryStore } from './memory-store.ts';

export interface DiskStoreOptions {
  folder: string;
  /** Stores with different names have files of their own. */
  name: string;
  /** A file that another version wrote counts as empty. */
  version: string;
  maxSize?: number;
  /** For all the stores in the folder. */
  maxFolderBytes?: number;
}

const MAX_FOLDER_BYTES = 256 * 2 ** 20;

/**
 * A store in memory that starts from a file and can save itself to it. One file for all entries, since opening
 * thousands of small ones takes as long as parsing does. It has a line with the version and a checksum, then a line
 * with the key and a line with the value for each entry. No fault of the disk is ever an error.
 */
export class DiskStore extends MemoryStore {
  readonly #options: DiskStoreOptions;
  readonly #path: string;

  constructor(options: DiskStoreOptions) {
    super(options.maxSize);
    this.#options = options;
    this.#path = join(options.folder, `${digest(options.name)}.cache`);
    this.#load();
  }

  /** Where two processes save at once, one's file wins whole. */
  save(): void {
    if (!this.isChanged) return;
    this.isChanged = false;
    const { folder, maxFolderBytes = MAX_FOLDER_BYTES } = this.#options;
    const lines: string[] = [];
    this.forEachJson((key, json) => lines.push(JSON.stringify(key), json));
    const body = Buffer.from(lines.join('\n'));
    if (writeAtomically(this.#path, [Buffer.from(`${this.#headerOf(body)}\n`), body]))
      trimFolder(folder, maxFolderBytes);
  }

  #load(): void {
    const lines = this.#readBody()?.split('\n') ?? [];
    for (let at = 1; at < lines.length; at += 2) this.restore(JSON.parse(lines[at - 1] ?? ''), lines[at] ?? '');
  }

  #readBody(): string | undefined {
    try {
      if (!isPrivateFolder(this.#options.folder)) return undefined;
      const bytes = readFileSync(this.#path);
      const cut = bytes.indexOf('\n');
      const body = bytes.subarray(cut + 1);
      return bytes.toString('utf8', 0, Math.max(cut, 0)) === this.#headerOf(body) ? body.toString() : undefined;
    } catch {
      return undefined;
    }
  }

  #headerOf(body: Buffer): string {
    return JSON.stringify([this.#options.version, digest(body)]);
  }
}
