import { lstatSync, readlinkSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, parse } from 'node:path';
import { Disk, FileRefusal, type FileStatus, type FileSystem, type ListedEntry } from '@di-explorer/core/projects';
import { readTree, type TreeEntry, type TreeFolder } from './commit-tree.ts';
import type { Revision } from './revision.ts';

/** What a path leads to, once all links are followed. */
type Place = { real: string; isBorrowed: boolean } & (
  | { folder: TreeFolder; read?: undefined }
  /** A borrowed file is read from the disk. */
  | { folder?: undefined; read?: () => Uint8Array }
);

const MAX_LINKS = 40;
const NO_ENTRIES: TreeFolder = { kind: 'folder', entries: new Map() };
/** A framework's cache tells of the work tree, so it would make a revision look like today. */
const BUILD_OUTPUT = /[\\/](?:var[\\/](?:cache|build)|app[\\/]cache)$/;

/**
 * The disk as it would be if a revision were checked out. Links are followed here and not by the system, so that one
 * from an installed package into the repository leads to the revision too.
 */
export class RevisionFiles implements FileSystem {
  readonly #repository: string;
  readonly #top: TreeFolder;
  readonly #disk = new Disk();
  readonly #places = new Map<string, Place | undefined>();

  constructor(revision: Revision) {
    this.#repository = revision.repository;
    this.#top = readTree(revision);
  }

  status(path: string): FileStatus | undefined {
    const place = this.#locate(path);
    if (!place) return undefined;
    const { real, folder, read } = place;
    if (!folder && !read) return this.#disk.status(real);
    const disk = this.#disk;
    return {
      kind: folder ? 'folder' : 'file',
      get size() {
        return read?.().length ?? 0;
      },
      get modifiedAt() {
        return disk.status(real)?.modifiedAt ?? 0;
      },
    };
  }

  list(path: string): ListedEntry[] {
    const { real, folder, isBorrowed } = this.#require(path);
    if (!folder) throw systemError('ENOTDIR');
    const borrows = (isBorrowed || folder.borrows) && this.#disk.status(real)?.kind === 'folder';
    const listed = new Map((borrows ? this.#disk.list(real) : []).map(({ name, kind }) => [name, kind]));
    for (const [name, { kind }] of folder.entries) {
      listed.set(
        name,
        kind === 'borrowed' ? (kindOnDisk(join(real, name)) ?? 'other') : kind === 'submodule' ? 'folder' : kind,
      );
    }
    return Array.from(listed, ([name, kind]) => ({ name, kind }));
  }

  read(path: string, maxBytes: number): Uint8Array {
    const { real, folder, read } = this.#require(path);
    if (folder) throw new FileRefusal('unreadable-file', 'is not a regular file');
    const content = read?.() ?? this.#disk.read(real, maxBytes);
    if (content.length > maxBytes) throw FileRefusal.tooLarge(maxBytes);
    return content;
  }

  realPath(path: string): string {
    return this.#require(path).real;
  }

  /** Whether the path leads to something that is all the work tree's. */
  isBorrowed(path: string): boolean {
    const { isBorrowed = false, folder } = this.#locate(path) ?? {};
    return isBorrowed && !folder?.entries.size;
  }

  #require(path: string): Place {
    const place = this.#locate(path);
    if (!place) throw systemError('ENOENT');
    return place;
  }

  #locate(path: string, links = 0): Place | undefined {
    if (this.#places.has(path)) return this.#places.get(path);
    const above = dirname(path);
    const place = above === path ? this.#folderAt(path) : this.#step(this.#locate(above, links), basename(path), links);
    this.#places.set(path, place);
    return place;
  }

  #step(from: Place | undefined, name: string, links: number): Place | undefined {
    if (!from?.folder) return undefined;
    const real = join(from.real, name);
    if (name === '' || name === '.' || name === '..') return this.#locate(real, links);
    const borrows = from.isBorrowed || from.folder.borrows === true;
    const entry: TreeEntry | undefined = from.folder.entries.get(name) ?? (borrows ? { kind: 'borrowed' } : undefined);
    switch (entry?.kind) {
      case undefined:
        return undefined;
      case 'folder':
        return { real, isBorrowed: borrows, folder: entry };
      case 'submodule':
        return { real, isBorrowed: false, folder: entry.open() };
      case 'file':
        return { real, isBorrowed: false, read: entry.read };
      case 'link':
        return this.#follow(from, entry.target(), links);
      case 'borrowed': {
        const kind = BUILD_OUTPUT.test(real) ? undefined : kindOnDisk(real);
        if (kind === 'link') return this.#follow(from, readlinkSync(real), links);
        return kind === 'folder' ? this.#folderAt(real) : kind && { real, isBorrowed: true };
      }
    }
  }

  #folderAt(real: string): Place {
    return real === this.#repository
      ? { real, isBorrowed: false, folder: this.#top }
      : { real, isBorrowed: true, folder: NO_ENTRIES };
  }

  #follow(from: Place, target: string, links: number): Place | undefined {
    if (links >= MAX_LINKS) return undefined;
    const { root } = parse(target);
    let place = isAbsolute(target) ? this.#locate(root) : from;
    for (const name of target.slice(root.length).split(/[\\/]/)) place = this.#step(place, name, links + 1);
    return place;
  }
}

function kindOnDisk(path: string): ListedEntry['kind'] | undefined {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats?.isSymbolicLink()) return 'link';
    return stats && (stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : 'other');
  } catch {
    return undefined;
  }
}

function systemError(code: string): Error {
  return Object.assign(new Error(code), { code });
}
