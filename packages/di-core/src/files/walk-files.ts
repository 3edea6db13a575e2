import { LIMITS } from '../model/limits.ts';
import type { FolderEntry, ProjectFiles } from './project-files.ts';

export interface WalkOptions {
  /** Leaves out a file, or a folder with all that it holds. `name` is relative to the start, with '/'. */
  skip?: (entry: FolderEntry, name: string) => boolean;
  maxDepth?: number;
  /** Folders are listed too. */
  withFolders?: boolean;
}

export interface FoundFile {
  path: string;
  /** Relative to the start, with '/'. */
  name: string;
}

/** The files below a folder, in the byte order of their names. Hidden entries are left out and link loops end. */
export function walkFiles(files: ProjectFiles, start: string, options: WalkOptions = {}): FoundFile[] {
  const found: FoundFile[] = [];
  const links: { folder: string; prefix: string; depth: number }[] = [];
  const visited = new Set<string>();
  let entries = 0;

  const visit = (folder: string, prefix: string, depth: number): void => {
    const real = files.realPath(folder);
    if (visited.has(real)) return;
    visited.add(real);
    for (const entry of files.list(folder)) {
      const name = prefix + entry.name;
      if (entry.name.startsWith('.') || options.skip?.(entry, name)) continue;
      if (++entries > LIMITS.files) return;
      if (!entry.isFolder || options.withFolders) found.push({ path: entry.path, name });
      if (!entry.isFolder || depth >= (options.maxDepth ?? LIMITS.nesting)) continue;
      if (entry.isLink) links.push({ folder: entry.path, prefix: `${name}/`, depth: depth + 1 });
      else visit(entry.path, `${name}/`, depth + 1);
    }
  };
  visit(start, '', 0);
  // Links come last, so that a folder reached both ways keeps its real name.
  for (const { folder, prefix, depth } of links) visit(folder, prefix, depth);

  if (entries > LIMITS.files) files.refuse(start, 'limit-exceeded', `holds more than ${LIMITS.files} files`);
  return found.sort((a, b) => (a.name < b.name ? -1 : 1));
}
