import { dirname } from 'node:path';
import { isWithin } from '@di-explorer/core/projects';
import { isSourceFile } from '../access/file-names.ts';
import { WatchedFolder } from './watched-folder.ts';

/** An editor's save is several events, a few milliseconds apart. */
const QUIET_MS = 15;
/** Changes that never pause are still reported this often. */
const LONGEST_WAIT_MS = 1000;

export interface WatchList {
  root: string;
  folders: string[];
  /** The names of the files that were read. Whatever their extension, a change in one counts. */
  fileNames: Set<string>;
  /** When the reading began: a folder that changed between then and now was not yet being watched. */
  since: number;
}

/**
 * Reports changes in the folders that a compile looked at, once for each burst. It watches folders, since an atomic
 * save replaces a file; and only those folders, so the size of `vendor/` and `node_modules/` costs nothing.
 */
export class FolderWatcher {
  readonly #onChange: () => void;
  readonly #poll: boolean;
  readonly #watched = new Map<string, WatchedFolder>();
  #list?: WatchList;
  #burst?: { quiet: NodeJS.Timeout; longest: NodeJS.Timeout };
  #isClosed = false;

  constructor(onChange: () => void, poll = false) {
    this.#onChange = onChange;
    this.#poll = poll;
  }

  /** Replaces the set of watched folders. */
  watch(list: WatchList): void {
    if (this.#isClosed) return;
    this.#list = list;
    const wanted = withAncestors(list.folders, list.root);
    // A set visits what is added to it on the way.
    for (const path of wanted) {
      for (const linked of this.#renew(path, list.since).linkedFolders) wanted.add(linked);
    }
    for (const [path, folder] of this.#watched) {
      if (wanted.has(path)) continue;
      folder.close();
      this.#watched.delete(path);
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#endBurst();
    for (const folder of this.#watched.values()) folder.close();
    this.#watched.clear();
  }

  #renew(path: string, since: number): WatchedFolder {
    const old = this.#watched.get(path);
    if (old?.isIntact()) return old;
    const folder = new WatchedFolder(path, {
      since,
      poll: this.#poll,
      matters: (name) => isSourceFile(name) || (this.#list?.fileNames.has(name) ?? false),
      onChange: () => this.#noteChange(),
    });
    old?.close();
    this.#watched.set(path, folder);
    return folder;
  }

  #noteChange(): void {
    const report = (): void => {
      this.#endBurst();
      this.#onChange();
    };
    this.#burst ??= { quiet: setTimeout(report, QUIET_MS), longest: setTimeout(report, LONGEST_WAIT_MS) };
    this.#burst.quiet.refresh();
  }

  #endBurst(): void {
    clearTimeout(this.#burst?.quiet);
    clearTimeout(this.#burst?.longest);
    this.#burst = undefined;
  }
}

/** A folder is not told when one above it is moved, or when it comes into being. */
function withAncestors(folders: string[], root: string): Set<string> {
  const all = new Set<string>();
  for (let folder of folders) {
    while (!all.has(folder)) {
      all.add(folder);
      if (folder !== root && isWithin(root, folder)) folder = dirname(folder);
    }
  }
  return all;
}
