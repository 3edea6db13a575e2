import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { isWithin, ProjectError } from '@di-explorer/core/projects';
import { isOpenableFile, isSourceFile } from '../access/file-names.ts';
import { git } from './git.ts';
import type { Revision } from './revision.ts';

const LINK_MODE = '120000';
/** Installed packages are rarely committed, so a revision borrows those of the work tree. */
const PACKAGE_FOLDERS = new Map([
  ['composer.json', 'vendor'],
  ['package.json', 'node_modules'],
]);

interface Entry {
  mode: string;
  object: string;
  name: string;
}

/**
 * Gives `use` the path of a temporary copy of a revision. The copy comes straight from git's objects: the work tree
 * and the index are not touched, and no hook or filter runs. A project can import from anywhere in its repository,
 * so the copy has all of its config and code.
 */
export async function withRevision<T>(revision: Revision, use: (path: string) => Promise<T>): Promise<T> {
  const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'di-explorer-revision-')));
  const copy = join(temporary, basename(revision.repository) || 'repository');
  const path = join(copy, revision.path);
  try {
    writeCopy(revision, copy);
    if (!existsSync(path)) throw new ProjectError(`The revision "${revision.name}" has no "${revision.path}".`);
    return await use(path);
  } catch (error) {
    // The user knows it by its name, not by where we copied it.
    if (error instanceof Error) error.message = error.message.replaceAll(path, `${revision.name}:${revision.path}`);
    throw error;
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}

function writeCopy({ repository, commit, path }: Revision, copy: string): void {
  const isRead = ({ mode, name }: Entry): boolean =>
    mode === LINK_MODE ||
    isSourceFile(name) ||
    name.endsWith('composer.lock') ||
    (isOpenableFile(name) && join(name) === path);
  const entries = entriesOf(repository, commit).filter(
    (entry) => isRead(entry) && isWithin(copy, join(copy, entry.name)),
  );
  const contents = contentsOf(repository, entries);
  mkdirSync(copy);
  const links: { at: string; target: string; type?: 'junction' }[] = [];
  for (const [place, { mode, name }] of entries.entries()) {
    const [at, content = ''] = [join(copy, name), contents[place]];
    mkdirSync(dirname(at), { recursive: true });
    if (mode === LINK_MODE) links.push({ at, target: resolve(dirname(at), String(content)) });
    else writeFileSync(at, content);
    const packages = PACKAGE_FOLDERS.get(basename(name));
    const installed = packages && join(repository, dirname(name), packages);
    if (installed && existsSync(installed))
      links.push({ at: join(dirname(at), packages), target: installed, type: 'junction' });
  }
  // Last, so that nothing is written through a link.
  for (const { at, target, type } of links) {
    try {
      symlinkSync(target, at, type);
    } catch {
      // The revision has that folder itself, or this system allows no links.
    }
  }
}

function entriesOf(repository: string, commit: string): Entry[] {
  const listing = git(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]);
  if (!listing) throw new ProjectError(`Git cannot list the files of ${commit}.`);
  return [...String(listing).matchAll(/(\d+) blob (\w+)\t([^\0]*)\0/g)].map(
    ([, mode = '', object = '', name = '']) => ({ mode, object, name }),
  );
}

/** Git answers each request with a line "<object> blob <size>", the bytes and a line end. */
function contentsOf(repository: string, entries: Entry[]): Buffer[] {
  const output = git(repository, ['cat-file', '--batch'], entries.map(({ object }) => `${object}\n`).join(''));
  let at = 0;
  return entries.map(({ name }) => {
    const start = (output?.indexOf('\n', at) ?? 0) + 1;
    const size = Number(output?.toString('latin1', at, start).split(' ')[2]);
    if (!output || Number.isNaN(size))
      throw new ProjectError(`Git does not have "${name}" of that revision. Fetch it first.`);
    at = start + size + 1;
    return output.subarray(start, start + size);
  });
}
