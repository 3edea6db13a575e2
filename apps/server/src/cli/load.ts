import { relative, resolve } from 'node:path';
import { type CompiledProject, findProjects, type Project, readProject } from '@di-explorer/core/projects';
import { openParseCache } from '../parse-cache.ts';
import { UsageError } from './exit.ts';
import type { ProjectOptions } from './options.ts';

const LISTED_PROJECTS = 8;

export interface LoadedProject extends CompiledProject {
  project: Project;
}

export type LoadOptions = ProjectOptions & { ignoreDump?: boolean };

/** Compiles the one project that a command's PATH names. */
export async function loadProject(path: string, { env, strict, ignoreDump }: LoadOptions): Promise<LoadedProject> {
  const project = findOneProject(path);
  const cache = openParseCache(project);
  const compiled = await readProject(project, { environment: env, strict, ignoreDump, cache });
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

/** The folder that a graph's file paths lead from. Those in a snapshot are of another machine. */
export function rootOf({ project }: LoadedProject): string | undefined {
  return project.kind === 'snapshot' ? undefined : project.root;
}
