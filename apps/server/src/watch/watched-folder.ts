import { type FSWatcher, watch } from 'node:fs';
import { isScratchFile } from '../access/file-names.ts';
import { type FolderState, folderIdentity, readFolderState } from './folder-state.ts';

const POLL_MS = 500;
/** File times come from a coarser clock than `Date.now()`. */
const CLOCK_SLACK_MS = 10;

interface WatchOptions {
  since: number;
  poll: boolean;
  /** Whether a change in the content of a file with this name counts. */
  matters: (name: string) => boolean;
  onChange: () => void;
}

/** One folder's changes: from the system, or by polling where it is missing or the system has no watch to spare. */
export class WatchedFolder {
  /** The folders of the files that this one's symbolic links lead to. */
  readonly linkedFolders: string[];
  readonly #path: string;
  readonly #options: WatchOptions;
  readonly #identity: string | undefined;
  readonly #watcher: FSWatcher | undefined;
  readonly #poller: NodeJS.Timeout | undefined;
  #isOutdated = false;

  constructor(path: string, options: WatchOptions) {
    this.#path = path;
    this.#options = options;
    this.#identity = folderIdentity(path);
    this.#watcher = options.poll ? undefined : this.#listen();
    const state = readFolderState(path, options.matters);
    this.#poller = this.#watcher ? undefined : this.#poll(state);
    this.linkedFolders = state.linkedFolders;
    if (state.changedAt >= options.since - CLOCK_SLACK_MS && state.changedAt <= Date.now() + CLOCK_SLACK_MS) {
      options.onChange();
    }
  }

  /** A watch follows the folder, not its path: after a branch switch the path may name another folder. */
  isIntact(): boolean {
    return !this.#isOutdated && folderIdentity(this.#path) === this.#identity;
  }

  close(): void {
    this.#watcher?.close();
    clearInterval(this.#poller);
  }

  #listen(): FSWatcher | undefined {
    try {
      return watch(this.#path, (event, name) => {
        if (name && event === 'change') {
          if (this.#options.matters(name)) this.#options.onChange();
        } else if (!name || !isScratchFile(name)) this.#outdate();
      }).on('error', () => this.#outdate());
    } catch {
      return undefined;
    }
  }

  #poll(first: FolderState): NodeJS.Timeout {
    let { fingerprint } = first;
    return setInterval(() => {
      const before = fingerprint;
      ({ fingerprint } = readFolderState(this.#path, this.#options.matters));
      if (fingerprint !== before) this.#outdate();
    }, POLL_MS);
  }

  /** An entry came or went. It may have been a link, or the folder itself. */
  #outdate(): void {
    this.#isOutdated = true;
    this.#options.onChange();
  }
}
