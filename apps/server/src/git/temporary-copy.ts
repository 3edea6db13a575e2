import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { isWithin, LIMITS, type ListedEntry } from '@di-explorer/core/projects';
import { isSourceFile } from '../access/file-names.ts';
import type { RevisionFiles } from './revision-files.ts';

/** With the process's id, so that its main thread finds the copies of its workers. */
const PREFIX = `di-explorer-revision-${process.pid}-`;
/** The links in these lead to the packages of a monorepo, which must be those of the copy. */
const HOLDS_PACKAGE_LINKS = /^(?:node_modules$|@)/;

/**
 * Gives `use` the top folder of a temporary copy of a revision. Node and the resolver of TypeScript's modules read the
 * disk themselves, so they need one. What the revision borrows is linked.
 */
export async function withCopy<T>(
  files: RevisionFiles,
  repository: string,
  project: string,
  use: (top: string) => Promise<T>,
): Promise<T> {
  const temporary = realpathSync(mkdtempSync(join(tmpdir(), PREFIX)));
  const top = join(temporary, basename(repository) || 'repository');
  const inCopy = (path: string): string => (isWithin(repository, path) ? join(top, relative(repository, path)) : path);

  const copy = (path: string, kind: ListedEntry['kind']): void => {
    if (kind === 'link') symlinkSync(inCopy(files.realPath(path)), inCopy(path), 'junction');
    else if (files.isBorrowed(path) && !HOLDS_PACKAGE_LINKS.test(basename(path)))
      symlinkSync(path, inCopy(path), 'junction');
    else if (kind === 'file') writeFileSync(inCopy(path), files.read(path, LIMITS.fileBytes));
    else if (kind === 'folder') {
      mkdirSync(inCopy(path));
      for (const entry of files.list(path)) copyIfThere(join(path, entry.name), entry.kind);
    }
  };
  const copyIfThere = (path: string, kind: ListedEntry['kind']): void => {
    try {
      if (files.status(path)) copy(path, kind);
    } catch (error) {
      // Git may lack a file, and a system may allow no links. Elsewhere, a file that matters is reported as missing.
      const mayMatter =
        kind === 'folder'
          ? isWithin(project, path) || isWithin(path, project)
          : isSourceFile(path) && isWithin(project, path);
      if (mayMatter) throw error;
    }
  };

  try {
    copy(repository, 'folder');
    return await use(top);
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}

/** Synchronous, so that it can run as the process ends. */
export function discardCopies(): void {
  for (const name of readdirSync(tmpdir())) {
    if (name.startsWith(PREFIX)) rmSync(join(tmpdir(), name), { recursive: true, force: true });
  }
}
