import {
  closeSync,
  constants,
  type Dirent,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import { FileRefusal, type FileStatus, type FileSystem, type ListedEntry } from './file-system.ts';
import { stat } from './stamp.ts';

const scratch = Buffer.allocUnsafeSlow(2 ** 16);

export class Disk implements FileSystem {
  /** Seen to be regular files and not read since. Opening anything else might block. */
  readonly #regular = new Set<string>();

  status(path: string): FileStatus | undefined {
    const stats = stat(path);
    if (stats?.isFile()) this.#regular.add(path);
    return stats && { kind: kindOf(stats), size: stats.size, modifiedAt: stats.mtimeMs };
  }

  list(folder: string): ListedEntry[] {
    const prefix = join(folder, '_').slice(0, -1);
    return readdirSync(folder, { withFileTypes: true }).map((entry) => {
      if (entry.isFile()) this.#regular.add(prefix + entry.name);
      return { name: entry.name, kind: entry.isSymbolicLink() ? 'link' : kindOf(entry) };
    });
  }

  read(path: string, maxBytes: number): Uint8Array {
    const small = this.#regular.delete(path) ? readSmallFile(path) : undefined;
    if (small && small.length <= maxBytes) return small;
    const stats = statSync(path);
    if (!stats.isFile()) throw new FileRefusal('unreadable-file', 'is not a regular file');
    if (stats.size > maxBytes) throw FileRefusal.tooLarge(maxBytes);
    return readFileSync(path);
  }

  realPath(path: string): string {
    return realpathSync.native(path);
  }
}

function kindOf(entry: Stats | Dirent): FileStatus['kind'] {
  if (entry.isFile()) return 'file';
  return entry.isDirectory() ? 'folder' : 'other';
}

/**
 * `undefined` for a large or empty file, and for whatever has taken a file's place since it was seen. With thousands of
 * small files, asking for each one's size and allocating its buffer costs more than the reading.
 */
function readSmallFile(path: string): Buffer | undefined {
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    for (let length = 0; length < scratch.length; ) {
      const count = readSync(descriptor, scratch, length, scratch.length - length, null);
      if (count === 0) return length > 0 ? scratch.subarray(0, length) : undefined;
      length += count;
    }
    return undefined;
  } catch {
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}
