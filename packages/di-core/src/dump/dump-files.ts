import { join } from 'node:path';
import { formatOf } from '../config/readers.ts';
import type { FolderEntry, ProjectFiles } from '../files/project-files.ts';
import type { Builder } from '../model/builder.ts';
import { type CompilerLog, readCompilerLog } from './compiler-log.ts';
import { readDump } from './read-dump.ts';
import { DUMP_NAME, isDump, kernelParameterIn } from './recognise.ts';
import type { ContainerRecord } from './record.ts';

const CACHE_FOLDERS = ['var/cache', 'var/build', 'app/cache'];

/** The environment that a dump was built for; `undefined` for any other file. */
export function environmentOfDump(files: ProjectFiles, path: string): string | undefined {
  const text = formatOf(path) === 'xml' ? files.read(path)?.text : undefined;
  return text !== undefined && isDump(path, text) ? (kernelParameterIn(text, 'environment') ?? 'dev') : undefined;
}

/** Reads a dump into the builder, with the compiler log beside it. */
export function loadDump(files: ProjectFiles, builder: Builder, path: string): ContainerRecord | undefined {
  const content = files.read(path);
  if (!content) return undefined;
  files.contribute(path, 'dump');
  return { ...readDump(builder, files.nameOf(path), content.text), readLog: () => loadCompilerLog(files, path) };
}

function loadCompilerLog(files: ProjectFiles, dumpPath: string): CompilerLog | undefined {
  const path = dumpPath.replace(/(?:\.xml)?$/i, 'Compiler.log');
  const content = files.isFile(path) ? files.read(path) : undefined;
  if (!content) return undefined;
  files.contribute(path, 'compiler-log');
  return readCompilerLog(content.text);
}

/**
 * The newest dump of an environment. Its folder may have a suffix, as Shopware's 'dev_h3f…' does, or stand in one for
 * a kernel's context, as Sulu's 'admin/dev' does.
 */
export function findDump(files: ProjectFiles, environment: string): string | undefined {
  // Listing them has the folders on the way watched, so that a first dump is noticed.
  for (const folder of [files.root, join(files.root, 'var')]) files.list(folder);
  const foldersIn = (path: string): FolderEntry[] => files.list(path).filter(({ isFolder }) => isFolder);
  const folders = CACHE_FOLDERS.flatMap((folder) => foldersIn(join(files.root, folder)));
  const deeper = (): FolderEntry[] => folders.flatMap(({ path }) => foldersIn(path));
  return newestDumpIn(files, folders, environment) ?? newestDumpIn(files, deeper(), environment);
}

function newestDumpIn(files: ProjectFiles, folders: readonly FolderEntry[], environment: string): string | undefined {
  const found = folders
    .filter(({ name }) => name.startsWith(environment))
    .flatMap((folder) => files.list(folder.path).map((entry) => ({ ...entry, isCertain: folder.name === environment })))
    .filter(({ name }) => DUMP_NAME.test(name))
    .sort((a, b) => files.modifiedAt(b.path) - files.modifiedAt(a.path));
  return found.find(({ path, isCertain }) => isCertain || environmentOfDump(files, path) === environment)?.path;
}

/** Symfony writes a dump whenever it builds a container in debug mode, which 'prod' is not in by default. */
export function dumpCommand(files: ProjectFiles, environment: string): string {
  const console = files.isFile(join(files.root, 'app', 'console')) ? 'app/console' : 'bin/console';
  const command = `php ${console} cache:clear${environment === 'dev' ? '' : ` --env=${environment}`}`;
  return environment === 'prod' ? `APP_DEBUG=1 ${command}` : command;
}
