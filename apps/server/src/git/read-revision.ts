import {
  type CompiledProject,
  type CompileOptions,
  findProjects,
  type Project,
  ProjectError,
  readProject,
} from '@di-explorer/core/projects';
import { withRevision } from './copy-revision.ts';
import { findRevision } from './revision.ts';

/** An open project as it was at a git revision. */
export async function readRevision(project: Project, name: string, options: CompileOptions): Promise<CompiledProject> {
  const revision = findRevision(name, project.path);
  if (!revision) throw new ProjectError(`"${project.name}" is in no git repository that has the revision "${name}".`);
  return withRevision(revision, async (copy) => {
    const [then] = findProjects(copy);
    if (!then) throw new ProjectError(`The revision "${name}" has no service config here.`);
    const readableFolders = options.readableFolders && [then.root, ...options.readableFolders];
    return { graph: (await readProject(then, { ...options, readableFolders })).graph, files: [], folders: [] };
  });
}
