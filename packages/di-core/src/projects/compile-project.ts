import { analyse } from '../analysis/analyse.ts';
import { buildGraph } from '../compiler/output/build-graph.ts';
import { runPasses } from '../compiler/pipeline.ts';
import type { LoadContext } from '../config/context.ts';
import type { FileRole } from '../files/project-files.ts';
import type { Graph } from '../graph/types.ts';
import { addProviders } from './add-providers.ts';
import { runCodeConfig } from './code-config/run-code-config.ts';
import { type Compiled, compileApp, compileDump } from './compile-dump.ts';
import { openProject, readConfig } from './open-project.ts';
import { type CompiledProject, type CompileOptions, type Progress, type Project, ProjectError } from './project.ts';

/** Reads a project and compiles its container. Whatever is wrong inside it is in the graph's diagnostics. */
export function compileProject(project: Project, options: CompileOptions = {}): CompiledProject {
  if (project.kind === 'snapshot') throw new ProjectError('A snapshot is not compiled. Open it with readProject().');
  if (project.runsCode) return runCodeConfig(project, options);
  const context = openProject(project, options);
  const { files, platform } = context;
  const progress = (step: Progress['step']): void => options.onProgress?.({ step, files: files.contributing.size });
  files.onFile = (role) => progress(role === 'classes' || role === 'dump' ? role : 'config');

  const compileSources = (sources: LoadContext, withBundles = true): void => {
    readConfig(project, { ...context, ...sources }, withBundles);
    progress('passes');
    runPasses(sources, platform.passes);
  };
  let compiled: Compiled = { context };
  if (project.kind === 'dump') compiled = compileDump(context, project.path);
  else if (platform.writesDump && !options.ignoreDump) compiled = compileApp(context, compileSources);
  else compileSources(context);
  progress('graph');
  const analysis = analyse(compiled.context);
  const description = { ...describeProject(project, context, options), dump: compiled.dump };
  const graph = { ...buildGraph(compiled.context, description), ...analysis };
  if (platform.writesDump) addProviders(graph, compiled.context);
  return { graph, files: [...files.contributing.keys()], folders: [...files.folders] };
}

function describeProject(
  { name, kind }: Project,
  { files, settings }: LoadContext,
  { strict }: CompileOptions,
): Graph['project'] {
  const counts = new Map<FileRole, number>();
  for (const role of files.contributing.values()) counts.set(role, (counts.get(role) ?? 0) + 1);
  return {
    name,
    kind,
    environment: settings.environment,
    strict: strict || undefined,
    symfonyVersion: settings.version && `${settings.version.major}.${settings.version.minor}`,
    sources: [...counts].map(([role, count]) => ({ kind: role, files: count })),
  };
}
