// All that a compile can ask about a path. Each answer is plain data, so that it can be compared with a later one.
import { join } from 'node:path';
import { intern } from '../model/intern.ts';
import { type DecodedText, decodeAsWritten } from './decode.ts';
import { FileRefusal, type FileStatus, type FileSystem, type ListedEntry } from './file-system.ts';

export type Question<Answer> = (path: string, files: FileSystem) => Answer;

export interface FolderEntry {
  name: string;
  path: string;
  isFolder: boolean;
  isLink: boolean;
}

export interface Refusal {
  refused: FileRefusal['code'];
  cause: string;
}

export function kindAt(path: string, files: FileSystem): FileStatus['kind'] | undefined {
  return files.status(path)?.kind;
}

export function sizeAt(path: string, files: FileSystem): number {
  return files.status(path)?.size ?? 0;
}

export function modifiedAt(path: string, files: FileSystem): number {
  return files.status(path)?.modifiedAt ?? 0;
}

export function realPathOf(path: string, files: FileSystem): string {
  try {
    return files.realPath(path);
  } catch (error) {
    if (!isAboutPath(error)) throw error;
    return path;
  }
}

/** Files and folders in byte order. `undefined` for a folder that cannot be read. */
export function entriesOf(folder: string, files: FileSystem): FolderEntry[] | undefined {
  let listed: ListedEntry[];
  try {
    listed = files.list(folder);
  } catch (error) {
    if (!isAboutPath(error)) throw error;
    return undefined;
  }
  const prefix = join(folder, '_').slice(0, -1);
  const entries: FolderEntry[] = [];
  for (const { name, kind } of listed.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = intern(prefix + name);
    const isLink = kind === 'link';
    const target = isLink ? kindAt(path, files) : kind;
    if (target === 'file' || target === 'folder') entries.push({ name, path, isFolder: target === 'folder', isLink });
  }
  return entries;
}

/** With the line ends that the file has. */
export function textUpTo(maxBytes: number): Question<DecodedText | Refusal> {
  return (path, files) => {
    try {
      return decodeAsWritten(files.read(path, maxBytes));
    } catch (error) {
      if (error instanceof FileRefusal) return { refused: error.code, cause: error.message };
      if (!isAboutPath(error)) throw error;
      return { refused: 'unreadable-file', cause: `cannot be read (${error.code})` };
    }
  };
}

/** Any other error ends the compile: that git has failed, say, must not look like a missing file. */
function isAboutPath(error: unknown): error is { code: string } {
  return typeof (error as NodeJS.ErrnoException).code === 'string';
}
