import { dirname, join, relative, resolve } from 'node:path';
import type { Graph } from '@di-explorer/core/graph';
import {
  Disk,
  decodeText,
  type FileOptions,
  type FileSystem,
  type FindOptions,
  isWithin,
  LIMITS,
  type Project,
  ProjectError,
  type ReadOptions,
  Workspace,
} from '@di-explorer/core/projects';
import { whileSignalsCleanUp } from '../signals.ts';
import type { Revision } from './revision.ts';
import { RevisionFiles } from './revision-files.ts';
import { discardCopies, withCopy } from './temporary-copy.ts';

export type RevisionOptions = ReadOptions & Pick<FileOptions, 'readableFolders'> & Pick<FindOptions, 'mayRunCode'>;

const PHP_LOCKS = ['composer.lock'];
const NODE_LOCKS = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock'];

/** The graph of the project at a path, as it was in a revision. The work tree and the index are not touched. */
export async function readRevision(revision: Revision, given: string, options: RevisionOptions): Promise<Graph> {
  const { readableFolders, mayRunCode, ...readOptions } = options;
  const { name, repository } = revision;
  const files = new RevisionFiles(revision);
  if (!files.status(resolve(given))) {
    throw new ProjectError(`The revision "${name}" has no "${relative('.', given) || '.'}".`);
  }
  const path = files.realPath(resolve(given));
  const workspace = new Workspace({ fileSystem: files, readableFolders });
  const project = findIn(workspace, path, name, mayRunCode);
  const isTypeScript = project.kind === 'typescript';

  const readCopy = (): Promise<Graph> =>
    withCopy(files, repository, project.root, async (top) => {
      const copied = new Workspace({ readableFolders: readableFolders && [top, ...readableFolders] });
      const then = findIn(copied, join(top, relative(repository, path)), name, mayRunCode);
      return (await copied.read(then, readOptions)).graph;
    });
  const graph = isTypeScript
    ? await whileSignalsCleanUp(discardCopies, readCopy)
    : (await workspace.read(project, readOptions)).graph;
  const otherLock = differingLock(files, project.root, repository, isTypeScript ? NODE_LOCKS : PHP_LOCKS);
  return otherLock ? { ...graph, project: { ...graph.project, otherLock } } : graph;
}

function findIn(workspace: Workspace, path: string, revision: string, mayRunCode: boolean | undefined): Project {
  try {
    const [project, ...others] = workspace.find(path, { mayRunCode });
    if (project && others.length === 0) return project;
    throw new ProjectError(`"${path}" holds ${others.length + 1} projects. Name one.`);
  } catch (error) {
    throw error instanceof ProjectError ? new ProjectError(`In the revision "${revision}": ${error.message}`) : error;
  }
}

/** The name of the nearest lock file, where it is not the work tree's. */
function differingLock(files: RevisionFiles, root: string, repository: string, names: string[]): string | undefined {
  const textOf = (from: FileSystem, path: string): string | undefined =>
    from.status(path)?.kind === 'file' ? decodeText(from.read(path, LIMITS.snapshotBytes)).text : undefined;
  for (let folder = root; isWithin(repository, folder); folder = dirname(folder)) {
    // Packages that are committed are the revision's own.
    const installed = join(folder, 'vendor', 'composer', 'installed.json');
    if (files.status(installed) && !files.isBorrowed(installed)) return undefined;
    for (const name of names) {
      const [then, now] = [textOf(files, join(folder, name)), textOf(new Disk(), join(folder, name))];
      if (then !== undefined || now !== undefined) return then === now ? undefined : name;
    }
    if (folder === repository) break;
  }
  return undefined;
}
