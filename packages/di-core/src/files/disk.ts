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

const scratch = Buffer.allocUnsafeSlow(2 ** 19);
/** A file system that hands a file over in parts does so in multiples of this. */
const BLOCK_BYTES = 512;

type StatsListener = (path: string, stats: Stats | undefined) => void;

export class Disk implements FileSystem {
  /** Seen to be regular files. Opening anything else might block. */
  readonly #regular = new Set<string>();
  readonly #onStats: StatsListener | undefined;

  constructor(onStats?: StatsListener) {
    this.#onStats = onStats;
  }

  status(path: string): FileStatus | undefined {
    const stats = stat(path);
    this.#onStats?.(path, stats);
    const kind = stats && kindOf(stats);
    if (kind === 'file') this.#regular.add(path);
    else this.#regular.delete(path);
    return stats && kind && { kind, size: stats.size, modifiedAt: stats.mtimeMs };
  }

  list(folder: string): ListedEntry[] {
    const prefix = join(folder, '_').slice(0, -1);
    return readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const kind = kindOf(entry);
      if (kind === 'file') this.#regular.add(prefix + entry.name);
      return { name: entry.name, kind: kind === 'other' && entry.isSymbolicLink() ? 'link' : kind };
    });
  }

  read(path: string, maxBytes: number): Uint8Array {
    const small = this.#regular.has(path) ? readSmallFile(path) : undefined;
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
      length += count;
      if (count === 0 || count % BLOCK_BYTES !== 0) return length > 0 ? scratch.subarray(0, length) : undefined;
    }
    return undefined;
  } catch {
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}
