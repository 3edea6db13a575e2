import { FileRefusal, type FileSystem } from './file-system.ts';
import { isWithin } from './is-within.ts';

/** A file system that reads and lists nothing outside these real paths, wherever a link leads. */
export function confine(files: FileSystem, folders: readonly string[]): FileSystem {
  const admit = (path: string): string => {
    const real = files.realPath(path);
    if (folders.some((folder) => isWithin(folder, real))) return path;
    throw new FileRefusal('unreadable-file', 'is outside the folders that may be read');
  };
  return {
    status: (path) => files.status(path),
    list: (folder) => files.list(admit(folder)),
    read: (path, maxBytes) => files.read(admit(path), maxBytes),
    realPath: (path) => files.realPath(path),
  };
}
