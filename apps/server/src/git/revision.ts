import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { gitLine } from './git.ts';

/** A file or folder as it was in a commit. */
export interface Revision {
  /** As it was typed. */
  name: string;
  /** The top folder of the work tree. */
  repository: string;
  commit: string;
  /** From the top folder. */
  path: string;
}

/** `undefined` where the path is in no repository, or that has no such revision. The path need not exist today. */
export function findRevision(name: string, path: string): Revision | undefined {
  if (name.includes('\0')) return undefined;
  let folder = resolve(path);
  while (!existsSync(folder) || !statSync(folder).isDirectory()) folder = dirname(folder);
  const repository = gitLine(folder, ['rev-parse', '--show-toplevel']);
  const commit = gitLine(folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`]);
  if (!repository || !commit) return undefined;
  const real = resolve(realpathSync(folder), relative(folder, path));
  return { name, repository: resolve(repository), commit, path: relative(repository, real) };
}
