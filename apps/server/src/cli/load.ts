import { relative, resolve } from 'node:path';
import type { Graph } from '@di-explorer/core/graph';
import {
  type CompiledProject,
  type CompileOptions,
  findProjects,
  loadSavedGraph,
  once,
  type Project,
  readProject,
  saveGraph,
  trackInputs,
} from '@di-explorer/core/projects';
import { collectAhead } from '../tune-engine.ts';
import { cacheFile } from './cache-file.ts';
import { UsageError } from './exit.ts';
import type { ProjectOptions } from './options.ts';
import { progressLine } from './progress.ts';

const LISTED_PROJECTS = 8;

const prepareHeap = once(collectAhead);

export interface LoadedProject {
  project: Project;
  graph: Graph;
  /** The graph on one line. Either of the two is made from the other only when it is read. */
  json: Buffer;
  /** The files that contributed, as the graph names them. */
  files: string[];
}

export interface LoadOptions extends ProjectOptions {
  ignoreDump?: boolean;
  /** Also reads the project's code, for the graph's field of that name. */
  code?: boolean;
  /** The command prints every problem itself. */
  printsProblems?: boolean;
}

/** Compiles the one project that a command's PATH names, unless nothing has changed since the last time. */
export async function loadProject(path: string, given: LoadOptions): Promise<LoadedProject> {
  const { env, strict, with: beside, ignoreDump } = given;
  const project = findOneProject(path);
  // Printing a kernel's problems takes modules that would slow every start.
  const asksForKernel = !ignoreDump && [given.php, given.kernel, given.phpTimeout].some((it) => it !== undefined);
  const kernelUse = asksForKernel ? await import('./use-kernel.ts') : undefined;
  const kernel = await kernelUse?.kernelInputFor(project, env, given);
  const options = { environment: env, strict, with: beside, ignoreDump, kernel };
  // A library resolves TypeScript's modules, so what it has looked at is not known.
  const isSaved = !kernel && project.kind !== 'typescript' && project.kind !== 'snapshot';
  const file = isSaved ? cacheFile(JSON.stringify([project, options, given.code])) : undefined;
  const saved = file && loadSavedGraph(file);
  if (saved) {
    const parse = once((): Graph => JSON.parse(saved.json.toString()));
    return {
      project,
      ...saved,
      get graph() {
        return parse();
      },
    };
  }

  const { inputs, options: tracking } = trackInputs();
  const { graph: container, files, readCode } = await compile(project, { ...options, ...tracking });
  const graph = given.code && readCode ? { ...container, code: readCode().code } : container;
  if (kernel && !given.printsProblems) kernelUse?.writeKernelFailure(graph, project);
  const serialise = once(() => Buffer.from(JSON.stringify(graph)));
  if (file) saveGraph(file, { json: serialise(), files }, inputs);
  return {
    project,
    graph,
    files,
    get json() {
      return serialise();
    },
  };
}

function compile(project: Project, options: CompileOptions): Promise<CompiledProject> {
  prepareHeap();
  const progress = progressLine();
  return readProject(project, { ...options, onProgress: progress?.show }).finally(progress?.clear);
}

export function findOneProject(path: string): Project {
  const projects = findProjects(resolve(path), { mayRunCode: true });
  const [first] = projects;
  if (first && projects.length === 1) return first;
  const paths = projects.slice(0, LISTED_PROJECTS).map((project) => relative('.', project.path));
  const more = projects.length > paths.length ? ', …' : '';
  throw new UsageError(`"${path}" holds ${projects.length} projects. Name one: ${paths.join(', ')}${more}`);
}
