import { basename, dirname } from 'node:path';
import { isWithin, type WatchList } from '@di-explorer/core/projects';
import { isSourceFile } from '../access/file-names.ts';
import { changedAt, hasContent, isSince } from './folder-state.ts';
import { WatchedFolder } from './watched-folder.ts';

/** An editor's save is several events, a few milliseconds apart. */
const QUIET_MS = 15;
/** A save leaves its file gone or empty on the way. One file that has its content needs less of a wait. */
const SAVED_MS = 4;
/** Changes that never pause are still reported this often. */
const LONGEST_WAIT_MS = 1000;

export interface WatchRequest extends WatchList {
  root: string;
  /** When the reading began: a folder that changed between then and now was not yet being watched. */
  since: number;
}

/**
 * Reports the paths that change in the folders that a compile looked at, once for each burst. It watches folders, since
 * an atomic save replaces a file; and only those folders, so the size of `vendor/` and `node_modules/` costs nothing.
 */
export class FolderWatcher {
  readonly #onChange: (paths: string[]) => void;
  readonly #poll: boolean;
  readonly #watched = new Map<string, WatchedFolder>();
  /** The folders in which every entry counts. In the others, only `#probed` paths do. */
  #whole = new Set<string>();
  #probed = new Set<string>();
  #fileNames = new Set<string>();
  /** By folder: the links that lead to its files. */
  #links = new Map<string, string[]>();
  #burst?: { paths: Set<string>; saved: NodeJS.Timeout; quiet: NodeJS.Timeout; longest: NodeJS.Timeout };
  #isClosed = false;

  constructor(onChange: (paths: string[]) => void, poll = false) {
    this.#onChange = onChange;
    this.#poll = poll;
  }

  /** Replaces the set of watched folders. */
  watch({ root, folders, probed, files, since }: WatchRequest): void {
    if (this.#isClosed) return;
    const probedFolders = probed.map((path) => dirname(path));
    const before = { whole: this.#whole, fileNames: this.#fileNames };
    this.#whole = withAncestors([...folders, ...probedFolders.filter((folder) => isWithin(root, folder))], root);
    this.#probed = new Set(probed);
    this.#fileNames = new Set(files.map((file) => basename(file)));
    for (const file of files)
      if (!before.fileNames.has(basename(file)) && isSince(changedAt(file), since)) this.#note(file);
    const wanted = new Set([...this.#whole, ...probedFolders]);
    const links = new Map<string, string[]>();
    // A set visits what is added to it on the way.
    for (const path of wanted) {
      const hasWidened = this.#whole.has(path) && !before.whole.has(path);
      for (const [link, folder] of this.#renew(path, since, hasWidened).links) {
        wanted.add(folder);
        links.set(folder, [...(links.get(folder) ?? []), link]);
      }
    }
    this.#links = links;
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

  #renew(path: string, since: number, hasWidened: boolean): WatchedFolder {
    const old = this.#watched.get(path);
    if (!hasWidened && old?.isIntact()) return old;
    const matters = (name: string): boolean => isSourceFile(name) || this.#fileNames.has(name);
    // Deferred, since a new watch reports what it has missed before the links to its folder are known.
    const onChange = (changed: string): void => queueMicrotask(() => this.#hear(path, changed));
    const folder = new WatchedFolder(
      path,
      { since, poll: this.#poll, matters, onChange },
      hasWidened ? undefined : old,
    );
    old?.close();
    this.#watched.set(path, folder);
    return folder;
  }

  #hear(folder: string, path: string): void {
    if (this.#isClosed) return;
    for (const link of this.#links.get(folder) ?? []) this.#note(link);
    if (this.#whole.has(folder) || this.#probed.has(path)) this.#note(path);
    else if (path === folder) for (const probed of this.#probed) if (dirname(probed) === folder) this.#note(probed);
  }

  #note(path: string): void {
    const report = (): void => this.#onChange(this.#endBurst());
    this.#burst ??= {
      paths: new Set(),
      saved: setTimeout(() => this.#burst?.paths.size === 1 && hasContent(path) && report(), SAVED_MS),
      quiet: setTimeout(report, QUIET_MS),
      longest: setTimeout(report, LONGEST_WAIT_MS),
    };
    this.#burst.paths.add(path);
    this.#burst.saved.refresh();
    this.#burst.quiet.refresh();
  }

  #endBurst(): string[] {
    const { paths = [], saved, quiet, longest } = this.#burst ?? {};
    for (const timer of [saved, quiet, longest]) clearTimeout(timer);
    this.#burst = undefined;
    return [...paths];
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
