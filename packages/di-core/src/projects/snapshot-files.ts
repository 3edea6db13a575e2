import { basename, dirname } from 'node:path';
import { isServiceConfig } from '../config/load.ts';
import { formatOf } from '../config/readers.ts';
import type { KnownFiles } from '../files/known-files.ts';
import { ProjectFiles } from '../files/project-files.ts';
import { snapshotData } from '../graph/snapshot/snapshot-data.ts';
import { SnapshotError } from '../graph/snapshot/snapshot-error.ts';
import { LIMITS } from '../model/limits.ts';
import { type CompiledProject, type Project, ProjectError } from './project.ts';

/** A page, or JSON that is not service config, can only be meant as a snapshot. One that is none is refused here. */
export function snapshotAt(files: ProjectFiles, path: string): Project | undefined {
  const format = formatOf(path);
  if (format !== 'json' && format !== 'html' && format !== 'htm') return undefined;
  return withText(files, path, (text) => {
    if (format === 'json' && !/"format"\s*:\s*"di-explorer-/.test(text) && isServiceConfig(files, path))
      return undefined;
    const data = snapshotData(text);
    const environment = (data.graph ?? data).project?.environment;
    const environments = [typeof environment === 'string' ? environment : 'dev'];
    return { name: basename(path), kind: 'snapshot', path, root: dirname(path), environments };
  });
}

/** The paths in a snapshot are someone else's, so it names no file as one that may be shown. */
export async function readSnapshotProject({ path, root }: Project, known: KnownFiles): Promise<CompiledProject> {
  const { readSnapshot } = await import('../graph/snapshot/read-snapshot.ts');
  return { graph: withText(new ProjectFiles(root, () => {}, known), path, readSnapshot), files: [], folders: [root] };
}

function withText<T>(files: ProjectFiles, path: string, use: (text: string) => T): T {
  const demanding = files.reportingTo(({ message }) => {
    throw new ProjectError(message);
  });
  try {
    return use(demanding.read(path, LIMITS.snapshotBytes)?.text ?? '');
  } catch (error) {
    throw error instanceof SnapshotError ? new ProjectError(`"${basename(path)}": ${error.message}`) : error;
  }
}
