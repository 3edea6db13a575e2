import { readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface FolderState {
  /** Differs whenever a subfolder, or a file that matters, does. Empty for a folder that cannot be read. */
  fingerprint: string;
  /** The last time that an entry came or went, or a file that matters was written. */
  changedAt: number;
  linkedFolders: string[];
}

/** Tells a folder from another that has taken its path. */
export function folderIdentity(path: string): string | undefined {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  return stats && `${stats.dev}:${stats.ino}`;
}

export function readFolderState(path: string, matters: (name: string) => boolean): FolderState {
  const entries = attempt(() => readdirSync(path, { withFileTypes: true }));
  if (!entries) return { fingerprint: '', changedAt: 0, linkedFolders: [] };

  const state: FolderState = {
    fingerprint: '/',
    changedAt: attempt(() => statSync(path).ctimeMs) ?? 0,
    linkedFolders: [],
  };
  for (const entry of entries) {
    if (entry.isDirectory()) state.fingerprint += `${entry.name}/`;
    else if (matters(entry.name)) {
      const file = join(path, entry.name);
      const stats = attempt(() => statSync(file));
      if (!stats) continue;
      state.fingerprint += `${entry.name}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}/`;
      state.changedAt = Math.max(state.changedAt, stats.ctimeMs);
      const target = entry.isSymbolicLink() ? attempt(() => realpathSync(file)) : undefined;
      if (target) state.linkedFolders.push(dirname(target));
    }
  }
  return state;
}

/** Anything may vanish between two looks at it. */
function attempt<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
