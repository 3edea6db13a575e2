import { analyse } from '../analysis/analyse.ts';
import { ClassIndex } from '../classes/class-index.ts';
import { createPhpReader } from '../classes/php/php-reader.ts';
import { TypeScriptReader } from '../classes/typescript/typescript-reader.ts';
import { buildGraph } from '../compiler/output/build-graph.ts';
import { runPasses } from '../compiler/pipeline.ts';
import type { LoadContext } from '../config/context.ts';
import { loadConfigFile } from '../config/load.ts';
import { type FileRole, ProjectFiles } from '../files/project-files.ts';
import type { Graph } from '../graph/types.ts';
import { Builder } from '../model/builder.ts';
import type { Settings } from '../model/settings.ts';
import { addProviders } from './add-providers.ts';
import { mentionCodeConfig } from './code-config/code-config.ts';
import { runCodeConfig } from './code-config/run-code-config.ts';
import { type Compiled, compileApp, compileDump } from './compile-dump.ts';
import { readComposerFacts } from './composer-facts.ts';
import { appConfigFiles, type ConfigFile, drupalConfigFiles, looseConfigFiles } from './config-files.ts';
import { setKernelParameters } from './kernel-parameters.ts';
import { type CompiledProject, type CompileOptions, type Progress, type Project, ProjectError } from './project.ts';

/** Reads a project and compiles its container. Whatever is wrong inside it is in the graph's diagnostics. */
export function compileProject(project: Project, options: CompileOptions = {}): CompiledProject {
  if (project.kind === 'snapshot') throw new ProjectError('A snapshot is not compiled. Open it with readProject().');
  if (project.runsCode) return runCodeConfig(project, options);
  const context = openProject(project, options);
  const { files } = context;
  const progress = (step: Progress['step']): void => options.onProgress?.({ step, files: files.contributing.size });
  files.onFile = (role) => progress(role === 'classes' || role === 'dump' ? role : 'config');

  const compileSources = (sources: LoadContext, withBundles = true): void => {
    readConfig(project, sources, withBundles);
    progress('passes');
    runPasses(sources);
  };
  let compiled: Compiled = { context };
  if (project.kind === 'dump') compiled = compileDump(context, project.path);
  else if (project.kind === 'symfony' && !options.ignoreDump) compiled = compileApp(context, compileSources);
  else compileSources(context);
  progress('graph');
  const analysis = analyse(compiled.context);
  const description = { ...describeProject(project, context), dump: compiled.dump };
  const graph = { ...buildGraph(compiled.context, description), ...analysis };
  if (project.kind === 'symfony' || project.kind === 'dump') addProviders(graph, compiled.context);
  return { graph, files: [...files.contributing.keys()], folders: [...files.folders] };
}

export function openProject(project: Project, options: CompileOptions): LoadContext {
  const builder = new Builder();
  const files = new ProjectFiles(project.root, (diagnostic) => builder.report(diagnostic));
  files.readableFolders = options.readableFolders;
  files.cache = options.cache;
  files.lookedAt = options.lookedAt;
  if (!files.isFile(project.path) && !files.isFolder(project.path))
    throw new ProjectError(`"${project.path}" does not exist.`);
  const isDrupal = project.kind === 'drupal' || (project.kind === 'file' && /\.services\.ya?ml$/i.test(project.path));
  const settings: Settings = {
    environment: options.environment ?? project.environments[0] ?? 'dev',
    strict: options.strict ?? false,
    dialect: isDrupal ? 'drupal' : project.kind === 'typescript' ? 'typescript' : 'symfony',
    application: project.kind === 'symfony' || project.kind === 'typescript',
    ...readComposerFacts(files),
  };
  const report = builder.report.bind(builder);
  const reader = project.kind === 'typescript' ? new TypeScriptReader(files, report) : createPhpReader(files, report);
  // A dump alone has no code beside it.
  return { builder, files, settings, classes: new ClassIndex(project.kind === 'dump' ? undefined : reader) };
}

export function readConfig(project: Project, context: LoadContext, withBundles = true): void {
  if (project.kind === 'symfony' || project.kind === 'typescript') setKernelParameters(context);
  for (const { path, onlyIfServices } of configFilesOf(project, context)) {
    if (withBundles || !onlyIfServices) loadConfigFile(context, path, { onlyIfServices });
  }
  if (project.kind === 'typescript' && project.path === project.root) mentionCodeConfig(context);
}

function configFilesOf({ kind, path }: Project, { files, settings }: LoadContext): ConfigFile[] {
  if (kind === 'symfony' || (kind === 'typescript' && path === files.root))
    return appConfigFiles(files, settings.environment);
  if (kind === 'drupal') return drupalConfigFiles(files);
  return kind === 'folder' ? looseConfigFiles(files) : [{ path, onlyIfServices: false }];
}

function describeProject({ name, kind }: Project, { files, settings }: LoadContext): Graph['project'] {
  const counts = new Map<FileRole, number>();
  for (const role of files.contributing.values()) counts.set(role, (counts.get(role) ?? 0) + 1);
  return {
    name,
    kind,
    environment: settings.environment,
    strict: settings.strict || undefined,
    symfonyVersion: settings.version && `${settings.version.major}.${settings.version.minor}`,
    sources: [...counts].map(([role, count]) => ({ kind: role, files: count })),
  };
}
