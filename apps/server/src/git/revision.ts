import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { didYouMean, ProjectError } from '@di-explorer/core/projects';
import { askGit, gitLine } from './git.ts';

export interface Revision {
  /** As it was typed. */
  name: string;
  /** The real path of the work tree's top folder. */
  repository: string;
  commit: string;
}

/** A name that is no revision, where git itself has no complaint. */
export class UnknownRevision extends ProjectError {}

/** A revision of the repository that a path lies in. The path need not exist today. */
export function findRevision(name: string, path: string): Revision {
  let folder = resolve(path);
  while (!existsSync(folder) || !statSync(folder).isDirectory()) folder = dirname(folder);
  const repository = repositoryOf(folder, name);
  const verify = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`];
  const commit = name.includes('\0') ? undefined : gitLine(folder, verify);
  if (commit) return { name, repository, commit };
  throw new UnknownRevision(`The repository has no branch, tag or commit "${name}". ${hintFor(name, folder)}`.trim());
}

function repositoryOf(folder: string, revision: string): string {
  const { output, complaint } = askGit(folder, ['rev-parse', '--show-toplevel']);
  if (output) return realpathSync.native(output.toString().replace(/\r?\n$/, ''));
  if (/not a git repository/.test(complaint))
    throw new UnknownRevision(`"${folder}" is in no git repository, so it has no revision "${revision}".`);
  const remedy = /git config --global --add safe\.directory .*/.exec(complaint)?.[0];
  throw new ProjectError(
    remedy
      ? `Git refuses this repository for its dubious ownership: it belongs to another user. If you trust it, run: ${remedy}`
      : `Git cannot open the repository of "${folder}": ${complaint.split('\n')[0]}`,
  );
}

function hintFor(name: string, folder: string): string {
  const base = name.replace(/[~^@].*/s, '');
  const refs = ['HEAD', ...(gitLine(folder, ['for-each-ref', '--format=%(refname:short)'])?.split('\n') ?? [])];
  if (!refs.includes(base)) {
    const remote = refs.find((ref) => ref.endsWith(`/${base}`));
    const similar = remote ? `Did you mean "${remote}"?` : didYouMean(base, refs);
    if (similar) return similar;
  }
  if (gitLine(folder, ['rev-parse', '--is-shallow-repository']) === 'true') {
    return 'This clone is shallow: fetch more of its history.';
  }
  return gitLine(folder, ['rev-parse', '--verify', '--quiet', 'HEAD']) ? '' : 'It has no commit yet.';
}
