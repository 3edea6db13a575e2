import { analyse } from '../analysis/analyse.ts';
import { judge } from '../analysis/judge.ts';
import { codeReader } from '../analysis/read-code.ts';
import { buildGraph } from '../compiler/output/build-graph.ts';
import { runPasses } from '../compiler/pipeline.ts';
import type { ContainerRecord } from '../dump/record.ts';
import type { FileRole } from '../files/project-files.ts';
import type { Graph } from '../graph/types.ts';
import { addHistory } from '../kernel/add-history.ts';
import { mergeRecord } from '../merge/merge-record.ts';
import { reportStaleness } from '../merge/report-staleness.ts';
import { addProviders } from './add-providers.ts';
import { runCodeConfig } from './code-config/run-code-config.ts';
import { type OpenedProject, openProject, readConfig } from './open-project.ts';
import {
  type CompiledProject,
  type CompileOptions,
  type Progress,
  type Project,
  ProjectError,
  shapeOf,
} from './project.ts';
import { readRecord } from './read-record.ts';

/** Reads a project and compiles its container. Whatever is wrong inside it is in the graph's diagnostics. */
export function compileProject(project: Project, options: CompileOptions = {}): CompiledProject {
  if (project.kind === 'snapshot') throw new ProjectError('A snapshot is not compiled. Open it with readProject().');
  if (project.runsCode) {
    const ran = runCodeConfig(project, options);
    return { ...ran, readCode: () => codeReader(openProject(project, options), ran.graph).readCode() };
  }
  const context = openProject(project, options);
  const { files, platform } = context;
  const { memory } = options;
  const progress = (step: Progress['step']): void => options.onProgress?.({ step, files: files.contributing.size });
  files.onFile = (role) => progress(role === 'classes' || role === 'dump' ? role : 'config');

  // Read
  const { record, dump, kernel } = readRecord(project, context, options);
  const sources = shapeOf(project) === 'dump' ? undefined : readSources(project, context, record);
  // Compile
  progress('passes');
  if (sources) runPasses({ ...sources, memory }, sources.passes);
  // Merge
  if (record) sources?.builder.unsettleAll();
  const { finished, differences } = record ? mergeRecord(context, record, sources?.builder) : { finished: context };
  const state = {
    dump: dump && differences ? reportStaleness(finished, differences, dump) : dump,
    kernel: kernel?.state,
  };
  for (const problem of kernel?.problemsIn(finished.builder) ?? []) finished.builder.report(problem);
  // Analyse
  progress('graph');
  const analysis = analyse(finished);

  // The kernel's history is written into the nodes, so graphs cannot share them.
  const graph = {
    ...buildGraph(
      { ...finished, memory: kernel ? undefined : memory },
      { ...describeProject(project, context, options), ...state },
    ),
    ...analysis,
  };
  if (platform.writesDump || record) addProviders(graph, finished);
  if (kernel) addHistory(graph, kernel, context);
  judge(graph, finished, context.builder, context.projectFile.rules);
  const code = sources && codeReader(context, graph);
  return { graph, files: [...files.contributing.keys()], folders: [...files.folders], ...code };
}

/** Beside a record only the app's own config is read, as a part of the container. */
function readSources(project: Project, context: OpenedProject, record: ContainerRecord | undefined): OpenedProject {
  const sources = record ? { ...context, settings: { ...context.settings, isWhole: false } } : context;
  // That config may use the parameters of the kernel and of any bundle.
  for (const [name, parameter] of record?.builder.parameters ?? [])
    sources.builder.parameters.set(name, { ...parameter });
  // Where there is no dump there are no bundles either, and every package's config is loaded as it stands.
  readConfig(project, sources, !record || !context.platform.writesDump);
  return sources;
}

function describeProject(
  { name, kind }: Project,
  { files, settings, packages, platform }: OpenedProject,
  { strict }: CompileOptions,
): Graph['project'] {
  const counts = new Map<FileRole, number>();
  for (const role of files.contributing.values()) counts.set(role, (counts.get(role) ?? 0) + 1);
  return {
    name,
    kind,
    platform: platform.name === platform.kind || platform.kind === 'folder' ? undefined : platform.name,
    assumedOrder: packages.assumedOrder(),
    environment: settings.environment,
    strict: strict || undefined,
    symfonyVersion: settings.version && `${settings.version.major}.${settings.version.minor}`,
    sources: [...counts].map(([role, count]) => ({ kind: role, files: count })),
  };
}
