import { relative, resolve, sep } from 'node:path';
import { isWithin } from '@di-explorer/core/projects';
import { Refusal } from '../http/refusal.ts';
import { isSourceFile } from './file-names.ts';
import { Roots } from './roots.ts';

/**
 * Where the text of a contributing file may be read. Having contributed is not enough: a project can import, or link
 * to, any file on the machine. `namedFolders` are those that the user named on the command line.
 */
export function locateSource(file: string, projectRoot: string, namedFolders: string[]): string {
  const roots = new Roots([projectRoot, ...namedFolders]);
  const path = roots.locate(resolve(projectRoot, file));
  if (path === undefined) {
    throw new Refusal('forbidden', `"${file}" lies outside the project. To see its text, name its folder with --root.`);
  }
  const isPlain = (root: string): boolean => isWithin(root, path) && !isPrivate(relative(root, path).split(sep));
  if (!isSourceFile(path) || !roots.paths.some(isPlain)) {
    throw new Refusal('forbidden', `"${file}" is not shown: it is hidden, holds secrets, or is not config or code.`);
  }
  return path;
}

/** Dot files (`.env.local.php`, `.git/`), Symfony's vaults and Composer's credentials. */
function isPrivate(segments: string[]): boolean {
  return (
    segments.some((name) => name.startsWith('.')) || /(^|\/)(config\/secrets\/|auth\.json$)/i.test(segments.join('/'))
  );
}
