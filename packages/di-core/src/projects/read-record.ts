import { dumpCommand, findDump, loadDump } from '../dump/dump-files.ts';
import type { ContainerRecord } from '../dump/record.ts';
import type { Graph } from '../graph/types.ts';
import { type KernelReading, readAnswer } from '../kernel/read-answer.ts';
import { Builder } from '../model/builder.ts';
import type { ProjectContext } from '../platforms/platform.ts';
import { type CompileOptions, type Project, shapeOf } from './project.ts';

/** What Symfony has recorded of a project's container: the kernel's report where there is one, or else a dump. */
export interface FoundRecord {
  record?: ContainerRecord;
  /** For an app: the state of its dump, before that is compared with the sources. */
  dump?: Graph['project']['dump'];
  kernel?: KernelReading;
}

export function readRecord(project: Project, context: ProjectContext, options: CompileOptions): FoundRecord {
  if (shapeOf(project) === 'dump') return { record: loadDump(context.files, context.builder, project.path) };
  if (options.ignoreDump) return {};
  const kernel = options.kernel && readAnswer(options.kernel, context);
  if (kernel?.record) return { record: kernel.record, kernel };
  return { ...(context.platform.writesDump && readAppDump(context)), kernel };
}

function readAppDump({ builder, files, settings }: ProjectContext): FoundRecord {
  const command = dumpCommand(files, settings.environment);
  const path = findDump(files, settings.environment);
  const file = path && files.nameOf(path);
  const record = path === undefined ? undefined : loadDump(files, new Builder(), path);
  if (record?.problems.length === 0) return { record, dump: { status: 'fresh', file, command } };
  const hint = `The dump is damaged or still being written, so only the sources are shown. Run "${command}".`;
  for (const problem of record?.problems ?? []) builder.report({ ...problem, hint });
  return { dump: { status: 'missing', file, command } };
}
