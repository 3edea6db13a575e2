import { relative, resolve } from 'node:path';
import { type CompiledProject, findProjects, type Project, readProject } from '@di-explorer/core/projects';
import { openParseCache } from '../parse-cache.ts';
import { UsageError } from './exit.ts';
import type { ProjectOptions } from './options.ts';
import { progressLine } from './progress.ts';

const LISTED_PROJECTS = 8;

export interface LoadedProject extends CompiledProject {
  project: Project;
}

export type LoadOptions = ProjectOptions & { ignoreDump?: boolean };

/** Compiles the one project that a command's PATH names. */
export async function loadProject(path: string, { env, strict, ignoreDump }: LoadOptions): Promise<LoadedProject> {
  const project = findOneProject(path);
  const cache = openParseCache(project);
  const progress = progressLine();
  const options = { environment: env, strict, ignoreDump, cache, onProgress: progress?.show };
  const compiled = await readProject(project, options).finally(progress?.clear);
  cache?.sweep();
  cache?.save();
  return { project, ...compiled };
}

export function findOneProject(path: string): Project {
  const projects = findProjects(resolve(path), { mayRunCode: true });
  const [first] = projects;
  if (first && projects.length === 1) return first;
  const paths = projects.slice(0, LISTED_PROJECTS).map((project) => relative('.', project.path));
  const more = projects.length > paths.length ? ', …' : '';
  throw new UsageError(`"${path}" holds ${projects.length} projects. Name one: ${paths.join(', ')}${more}`);
}
