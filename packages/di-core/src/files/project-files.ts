import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { Store } from '../cache/store.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { LIMITS } from '../model/limits.ts';
import { type DecodedText, decodeText } from './decode.ts';
import { isWithin } from './is-within.ts';
import { readSmallFile } from './read-small-file.ts';
import { stat } from './stamp.ts';

export type FileRole = 'config' | 'classes' | 'dump' | 'compiler-log' | 'vendor-config';

export interface FolderEntry {
  name: string;
  path: string;
  isFolder: boolean;
  isLink: boolean;
}

/** Read-only access to a project's files, which remembers what was looked at. Paths are absolute. */
export class ProjectFiles {
  readonly root: string;
  /** The files that gave the graph something, by the name that the graph uses. */
  readonly contributing = new Map<string, FileRole>();
  /** The folders in which a change may change the result. */
  readonly folders = new Set<string>();
  /** Called after each contributing file. */
  onFile?: (role: FileRole) => void;
  /** Where set, it collects every path that is looked at or looked for. */
  lookedAt?: Set<string>;
  /** Where set, nothing outside these real paths is read or listed. */
  readableFolders?: string[];
  /** Keeps what the parsers make of a content. */
  cache?: Store;
  /** The paths that a listing has shown to be regular files. */
  readonly #listed = new Set<string>();
  readonly #report: (diagnostic: Diagnostic) => void;

  constructor(root: string, report: (diagnostic: Diagnostic) => void) {
    this.root = root;
    this.#report = report;
  }

  /** The name that the graph uses: relative to the project, with '/'. */
  nameOf(path: string): string {
    const name = path.startsWith(this.root + sep) ? path.slice(this.root.length + 1) : relative(this.root, path);
    return sep === '/' ? name : name.replaceAll(sep, '/');
  }

  isFile(path: string): boolean {
    return this.#stat(path)?.isFile() ?? false;
  }

  isFolder(path: string): boolean {
    return this.#stat(path)?.isDirectory() ?? false;
  }

  sizeOf(path: string): number {
    return this.#stat(path)?.size ?? 0;
  }

  modifiedAt(path: string): number {
    return this.#stat(path)?.mtimeMs ?? 0;
  }

  /** Reports a file that is too large or cannot be read, and then gives `undefined`. */
  read(path: string, maxBytes: number = LIMITS.fileBytes): DecodedText | undefined {
    const folder = dirname(path);
    this.folders.add(folder);
    this.lookedAt?.add(path).add(folder);
    try {
      if (!this.#mayRead(path)) return this.refuse(path, 'unreadable-file', 'is outside the folders that may be read');
      const small = this.#listed.has(path) ? readSmallFile(path) : undefined;
      if (small && small.length <= maxBytes) return decodeText(small);
      const stats = statSync(path);
      if (!stats.isFile()) return this.refuse(path, 'unreadable-file', 'is not a regular file');
      if (stats.size > maxBytes) return this.refuse(path, 'limit-exceeded', `is larger than ${maxBytes / 2 ** 20} MB`);
      return decodeText(readFileSync(path));
    } catch (error) {
      return this.refuse(path, 'unreadable-file', `cannot be read (${(error as NodeJS.ErrnoException).code})`);
    }
  }

  /** Records that a file has turned out to be part of the container. The server shows the text of these files only. */
  contribute(path: string, role: FileRole): void {
    const name = this.nameOf(path);
    if (this.contributing.has(name)) return;
    this.contributing.set(name, role);
    this.onFile?.(role);
  }

  /** A folder's entries in byte order, with symbolic links followed. A folder that cannot be read is empty. */
  list(folder: string): FolderEntry[] {
    this.lookedAt?.add(folder);
    let entries: Dirent[];
    try {
      if (!this.#mayRead(folder)) return [];
      entries = readdirSync(folder, { withFileTypes: true });
    } catch {
      return [];
    }
    this.folders.add(folder);
    const prefix = join(folder, '_').slice(0, -1);
    const listing: FolderEntry[] = [];
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = prefix + entry.name;
      const isLink = entry.isSymbolicLink();
      const target = isLink ? this.#stat(path) : entry;
      if (target?.isFile()) this.#listed.add(path);
      else if (!target?.isDirectory()) continue;
      listing.push({ name: entry.name, path, isFolder: target.isDirectory(), isLink });
    }
    return listing;
  }

  /** Reports why a file or folder is not read. */
  refuse(path: string, code: Diagnostic['code'], cause: string): undefined {
    const file = this.nameOf(path);
    this.#report({ severity: 'error', code, message: `"${file || '.'}" ${cause}.`, source: { file, line: 1 } });
    return undefined;
  }

  #stat(path: string): Stats | undefined {
    this.lookedAt?.add(path);
    return stat(path);
  }

  #mayRead(path: string): boolean {
    if (!this.readableFolders) return true;
    const real = realpathSync.native(path);
    return this.readableFolders.some((folder) => isWithin(folder, real));
  }
}
