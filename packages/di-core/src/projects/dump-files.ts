import { type CompilerLog, readCompilerLog } from '../config/dump/compiler-log.ts';
import { type Dump, readDump } from '../config/dump/read-dump.ts';
import { isDump, kernelParameterIn } from '../config/dump/recognise.ts';
import { formatOf } from '../config/readers.ts';
import type { ProjectFiles } from '../files/project-files.ts';
import type { Builder } from '../model/builder.ts';

/** The environment that a dump was built for; `undefined` for any other file. */
export function environmentOfDump(files: ProjectFiles, path: string): string | undefined {
  const text = formatOf(path) === 'xml' ? files.read(path)?.text : undefined;
  return text !== undefined && isDump(path, text) ? (kernelParameterIn(text, 'environment') ?? 'dev') : undefined;
}

export function loadDump(files: ProjectFiles, builder: Builder, path: string): Dump | undefined {
  const content = files.read(path);
  if (!content) return undefined;
  files.contribute(path, 'dump');
  return readDump(builder, files.nameOf(path), content.text);
}

export function loadCompilerLog(files: ProjectFiles, dumpPath: string): CompilerLog | undefined {
  const path = dumpPath.replace(/(?:\.xml)?$/i, 'Compiler.log');
  const content = files.isFile(path) ? files.read(path) : undefined;
  if (!content) return undefined;
  files.contribute(path, 'compiler-log');
  return readCompilerLog(content.text);
}
