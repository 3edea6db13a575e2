import { type Dirent, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** File times come from a coarser clock than `Date.now()`. */
const CLOCK_SLACK_MS = 10;

interface EntryState {
  /** Differs once another entry has taken the name, or a file that matters has been written. */
  fingerprint: string;
  /** When a file that matters was last written. */
  writtenAt: number;
}

export interface FolderState {
  identity: string | undefined;
  /** By name. Empty for a folder that cannot be read. */
  entries: Map<string, EntryState>;
  /** The last time that an entry came or went. */
  listedAt: number;
  /** The links to files: each one's path, and the folder that it leads into. */
  links: [link: string, folder: string][];
}

/** Tells a folder from another that has taken its path. */
export function folderIdentity(path: string): string | undefined {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  return stats && `${stats.dev}:${stats.ino}`;
}

export function readFolderState(path: string, matters: (name: string) => boolean): FolderState {
  const state: FolderState = {
    identity: folderIdentity(path),
    entries: new Map(),
    listedAt: changedAt(path),
    links: [],
  };
  for (const entry of attempt(() => readdirSync(path, { withFileTypes: true })) ?? []) {
    const file = join(path, entry.name);
    const isContent = !entry.isDirectory() && matters(entry.name);
    state.entries.set(entry.name, isContent ? contentState(file) : placeState(file, entry));
    const target = isContent && entry.isSymbolicLink() ? attempt(() => realpathSync(file)) : undefined;
    if (target) state.links.push([file, dirname(target)]);
  }
  return state;
}

export function changedAt(path: string): number {
  return attempt(() => statSync(path).ctimeMs) ?? 0;
}

export function hasContent(path: string): boolean {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  return stats?.isFile() === true && stats.size > 0;
}

/** A time in the future comes from a wrong clock, and would count for ever. */
export function isSince(fileTime: number, since: number): boolean {
  return fileTime >= since - CLOCK_SLACK_MS && fileTime <= Date.now() + CLOCK_SLACK_MS;
}

function contentState(file: string): EntryState {
  const { ino, size, mtimeMs, ctimeMs = 0 } = attempt(() => statSync(file)) ?? {};
  return { fingerprint: `${ino}:${size}:${mtimeMs}:${ctimeMs}`, writtenAt: ctimeMs };
}

function placeState(path: string, entry: Dirent): EntryState {
  const link = entry.isSymbolicLink() ? attempt(() => lstatSync(path).ctimeMs) : undefined;
  return { fingerprint: entry.isFile() ? 'file' : `${folderIdentity(path)}:${link}`, writtenAt: 0 };
}

/** Anything may vanish between two looks at it. */
function attempt<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
