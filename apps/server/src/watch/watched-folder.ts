import { type FSWatcher, watch } from 'node:fs';
import { basename, join } from 'node:path';
import { isScratchFile } from '../access/file-names.ts';
import { type FolderState, folderIdentity, isSince, readFolderState } from './folder-state.ts';

const POLL_MS = 500;

interface WatchOptions {
  since: number;
  poll: boolean;
  /** Whether a change in the content of a file with this name counts. */
  matters: (name: string) => boolean;
  /** `path` is an entry's, or the folder's own where anything in it may have changed. */
  onChange: (path: string) => void;
}

/** One folder's changes: from the system, or by polling where it is missing or the system has no watch to spare. */
export class WatchedFolder {
  readonly links: FolderState['links'];
  readonly #path: string;
  readonly #options: WatchOptions;
  readonly #identity: string | undefined;
  readonly #watcher: FSWatcher | undefined;
  readonly #poller: NodeJS.Timeout | undefined;
  /** As of the last look. */
  #state: FolderState;
  /** An entry came or went. It may have been a link. */
  #isOutdated = false;
  /** The folder itself was removed or replaced, or its watch has failed. */
  #isLost = false;

  /** Reports what neither `predecessor` nor the reading has seen. */
  constructor(path: string, options: WatchOptions, predecessor?: WatchedFolder) {
    this.#path = path;
    this.#options = options;
    this.#identity = folderIdentity(path);
    this.#watcher = options.poll ? undefined : this.#listen();
    this.#poller = this.#watcher ? undefined : setInterval(() => this.#poll(), POLL_MS);
    this.#state = readFolderState(path, options.matters);
    this.links = this.#state.links;

    if (predecessor) this.#takeOver(predecessor);
    else this.#reportRecent();
  }

  /** A watch follows the folder, not its path: after a branch switch the path may name another folder. */
  isIntact(): boolean {
    return !this.#isOutdated && !this.#isLost && folderIdentity(this.#path) === this.#identity;
  }

  close(): void {
    this.#watcher?.close();
    clearInterval(this.#poller);
  }

  #takeOver(predecessor: WatchedFolder): void {
    if (predecessor.#isLost) this.#reportRecent();
    else if (predecessor.#identity !== this.#identity) this.#options.onChange(this.#path);
    if (predecessor.#poller) this.#reportSince(predecessor.#state);
  }

  #listen(): FSWatcher | undefined {
    try {
      return watch(this.#path, (event, name) => this.#hear(event, name)).on('error', () => this.#lose());
    } catch {
      return undefined;
    }
  }

  #hear(event: string, name: string | null): void {
    // The folder's own removal is reported under its name.
    if (!name || (event === 'rename' && name === basename(this.#path))) this.#lose();
    else if (event === 'rename') this.#noteEntry(name);
    else if (this.#options.matters(name)) this.#options.onChange(join(this.#path, name));
  }

  #poll(): void {
    const before = this.#state;
    this.#state = readFolderState(this.#path, this.#options.matters);
    if (this.#state.identity !== before.identity) this.#lose();
    this.#reportSince(before);
  }

  #reportSince({ entries: before }: FolderState): void {
    const { entries } = this.#state;
    for (const name of new Set([...before.keys(), ...entries.keys()])) {
      if (before.get(name)?.fingerprint !== entries.get(name)?.fingerprint) this.#noteEntry(name);
    }
  }

  #reportRecent(): void {
    const { since, onChange } = this.#options;
    if (isSince(this.#state.listedAt, since)) onChange(this.#path);
    for (const [name, { writtenAt }] of this.#state.entries)
      if (isSince(writtenAt, since)) onChange(join(this.#path, name));
  }

  #noteEntry(name: string): void {
    if (isScratchFile(name)) return;
    this.#isOutdated = true;
    this.#options.onChange(join(this.#path, name));
  }

  #lose(): void {
    this.#isLost = true;
    this.#options.onChange(this.#path);
  }
}
