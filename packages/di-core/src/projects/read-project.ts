import { KnownFiles } from '../files/known-files.ts';
import { compileProject } from './compile-project.ts';
import type { CompiledProject, CompileOptions, Project } from './project.ts';
import { readSnapshotProject } from './snapshot-files.ts';

/** The graph of whatever `findProjects` found. A snapshot stays as it was taken, whatever the options. */
export async function readProject(project: Project, options: CompileOptions = {}): Promise<CompiledProject> {
  if (project.kind !== 'snapshot') return compileProject(project, options);
  return readSnapshotProject(project, options.known ?? new KnownFiles(options));
}
