import {
  appendFileSync,
  chmodSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';

const OWN_FILE = /^[\w-]+\.cache(?:\.[\w.]+\.tmp)?$/;

/** Where the user's system keeps caches; `undefined` for a user with no home. */
export function cacheFolder(environment = process.env, platform = process.platform): string | undefined {
  const { XDG_CACHE_HOME: chosen, LOCALAPPDATA: local } = environment;
  if (chosen && isAbsolute(chosen)) return join(chosen, 'di-explorer');
  if (platform === 'win32' && local) return join(local, 'di-explorer', 'Cache');
  try {
    const home = homedir();
    return isAbsolute(home)
      ? join(home, platform === 'darwin' ? 'Library/Caches' : '.cache', 'di-explorer')
      : undefined;
  } catch {
    return undefined;
  }
}

/** Parsed config holds secrets, and a planted entry would change the graph. Windows has no modes to check. */
export function isPrivateFolder(folder: string): boolean {
  const { uid, mode } = statSync(folder);
  return !process.getuid || (uid === process.getuid() && (mode & 0o077) === 0);
}

/** A reader sees the old file or the new one, never a part. Says whether it worked. */
export function writeAtomically(path: string, parts: readonly Uint8Array[]): boolean {
  const folder = dirname(path);
  const draft = `${path}.${process.pid}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (statSync(folder).uid === process.getuid?.()) chmodSync(folder, 0o700);
    if (!isPrivateFolder(folder)) return false;
    writeFileSync(draft, '', { mode: 0o600, flag: 'wx' });
    for (const part of parts) appendFileSync(draft, part);
    renameSync(draft, path);
    return true;
  } catch {
    remove(draft);
    return false;
  }
}

/** Removes the files that were written longest ago, until the rest fit. */
export function trimFolder(folder: string, maxBytes: number): void {
  try {
    const files = readdirSync(folder)
      .filter((name) => OWN_FILE.test(name))
      .map((name) => ({ name, stats: statSync(join(folder, name), { throwIfNoEntry: false }) }))
      .sort((a, b) => (b.stats?.mtimeMs ?? 0) - (a.stats?.mtimeMs ?? 0));
    let total = 0;
    for (const { name, stats } of files) {
      total += stats?.size ?? 0;
      if (total > maxBytes) remove(join(folder, name));
    }
  } catch {
    // The folder was removed meanwhile, which leaves nothing to trim.
  }
}

function remove(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // What cannot be removed does no harm beyond its size.
  }
}
