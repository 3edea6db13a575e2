import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { once, ProjectError } from '@di-explorer/core/projects';
import { Blobs } from './blobs.ts';
import { git, gitLine } from './git.ts';
import type { Revision } from './revision.ts';

export interface TreeFolder {
  kind: 'folder';
  entries: Map<string, TreeEntry>;
  /** Whatever else the work tree has in it counts too. */
  borrows?: boolean;
}

export type TreeEntry =
  | TreeFolder
  | { kind: 'file'; read: () => Uint8Array }
  | { kind: 'link'; target: () => string }
  | { kind: 'submodule'; open: () => TreeFolder }
  | { kind: 'borrowed' };

/** Installed packages are borrowed even where nothing tells git to ignore them. */
const PACKAGE_FOLDERS = new Map([
  ['composer.json', 'vendor'],
  ['package.json', 'node_modules'],
]);

/**
 * A commit's files, together with those that git ignores in the work tree. Any other new file is left out: it is a
 * change that has not been committed yet.
 */
export function readTree(revision: Revision): TreeFolder {
  const { name: revisionName, repository, commit } = revision;
  const top: TreeFolder = { kind: 'folder', entries: new Map() };
  const folders = new Map([['.', top]]);
  const folderAt = (name: string): TreeFolder => {
    let folder = folders.get(name);
    if (folder) return folder;
    folder = { kind: 'folder', entries: new Map() };
    folders.set(name, folder);
    add(name, folder);
    return folder;
  };
  const add = (name: string, entry: TreeEntry): void => {
    const { entries } = folderAt(posix.dirname(name));
    if (!entries.has(posix.basename(name))) entries.set(posix.basename(name), entry);
  };

  const blobs = new Blobs(revision);
  const packageFolders: string[] = [];
  const listing = git(
    repository,
    ['ls-tree', '-r', '-z', '--full-tree', commit],
    `list the files of "${revisionName}"`,
  );
  for (const [, mode, object = '', name = ''] of listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)) {
    if (mode === '160000') add(name, { kind: 'submodule', open: once(() => readSubmodule(revision, name, object)) });
    else if (mode === '120000') add(name, { kind: 'link', target: () => blobs.link(name, object) });
    else add(name, { kind: 'file', read: () => blobs.file(name, object) });
    const packages = PACKAGE_FOLDERS.get(posix.basename(name));
    if (packages) packageFolders.push(posix.join(posix.dirname(name), packages));
  }

  const installed = packageFolders.filter((name) => !folders.has(name) && existsSync(join(repository, name)));
  for (const name of [...installed.filter((name) => !isTracked(repository, name)), ...ignoredIn(repository)]) {
    const folder = folders.get(name);
    if (folder) folder.borrows = true;
    else add(name, { kind: 'borrowed' });
  }
  return top;
}

/** Outermost entries only. Git also lists a folder that holds nothing but ignored files, which does no harm. */
function ignoredIn(repository: string): string[] {
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const names = git(repository, args, 'list the ignored files').split('\0');
  return names.filter(Boolean).map((name) => name.replace(/\/$/, ''));
}

function isTracked(repository: string, name: string): boolean {
  return Boolean(gitLine(repository, ['--literal-pathspecs', 'ls-files', '--', name]));
}

function readSubmodule(parent: Revision, name: string, commit: string): TreeFolder {
  const repository = join(parent.repository, name);
  const isCheckedOut = existsSync(join(repository, '.git'));
  // One that was never checked out is empty in the work tree too.
  if (!isCheckedOut && existsSync(repository) && gitLine(parent.repository, ['rev-parse', `:${name}`]) === commit) {
    return { kind: 'folder', entries: new Map(), borrows: true };
  }
  if (isCheckedOut && gitLine(repository, ['cat-file', '-t', commit]) === 'commit') {
    return readTree({ name: parent.name, repository, commit });
  }
  const remedy = isCheckedOut ? 'Run "git fetch" in it.' : 'It is not checked out.';
  throw new ProjectError(
    `The revision "${parent.name}" needs the commit ${commit.slice(0, 10)} of the submodule "${name}". ${remedy}`,
  );
}
