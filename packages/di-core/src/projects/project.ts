import type { CodeReading } from '../analysis/read-code.ts';
import type { CompileMemory } from '../compiler/memory/memory.ts';
import type { FileOptions, KnownFiles } from '../files/known-files.ts';
import type { Graph } from '../graph/types.ts';
import type { KernelInput } from '../kernel/read-answer.ts';

export type ProjectKind = 'symfony' | 'drupal' | 'typescript' | 'folder' | 'file' | 'dump' | 'snapshot';

/** A recognised input. Plain data, so that it can be sent to a worker. */
export interface Project {
  name: string;
  /** Its shape and its platform in one word. `shapeOf()` and `platform` tell them apart. */
  kind: ProjectKind;
  /** The name of its platform. Default: the one that `kind` implies. */
  platform?: string;
  /** The absolute path that was recognised: a folder or one file. */
  path: string;
  /** The absolute folder that the graph's file paths are relative to. */
  root: string;
  /** The default one first. */
  environments: string[];
  /** `path` is a di.config.ts, which compiling runs in a child process. */
  runsCode?: boolean;
}

/** What an input is on disk, whatever its platform. */
export function shapeOf({ kind, path, root }: Project): 'folder' | 'file' | 'dump' | 'snapshot' {
  if (kind === 'dump' || kind === 'snapshot') return kind;
  return path === root ? 'folder' : 'file';
}

/** Whether `--php` can be of use for it. */
export function mayHaveKernel(project: Project): boolean {
  return shapeOf(project) === 'folder' && project.kind !== 'typescript';
}

export interface FindOptions {
  /** The user named this very path on the command line, so it may be a di.config.ts. */
  mayRunCode?: boolean;
  /** The files of a workspace. Default: those on the disk. */
  known?: KnownFiles;
}

export interface Progress {
  step: 'config' | 'classes' | 'dump' | 'passes' | 'graph';
  /** The number of files read so far. */
  files: number;
}

export interface CompileOptions extends FileOptions {
  environment?: string;
  /** Takes the input as the whole container, so that what it lacks is an error. */
  strict?: boolean;
  /** Further platforms, packages or service files to read beside the project, as vendor code. */
  with?: string[];
  /** Compiles an app from its sources alone, even where it has a debug dump. */
  ignoreDump?: boolean;
  /** What `askKernel()` gave. It takes the place of the dump, and `ignoreDump` ignores it too. */
  kernel?: KernelInput;
  /** The files of a workspace. Default: files that are read anew. */
  known?: KnownFiles;
  /** What a workspace's last compile of the same project left. */
  memory?: CompileMemory;
  onProgress?: (progress: Progress) => void;
}

export interface CompiledProject {
  graph: Graph;
  /** The files that contributed, as the graph names them. */
  files: string[];
  /** The absolute folders in which a new, changed or deleted file may change the graph. Not recursive. */
  folders: string[];
  /**
   * Reads the bodies of the project's code for the graph's `code`, with the files that it points into. That takes
   * longer than compiling, so it waits for a call. Left out where the input has no code.
   */
  readCode?(): CodeReading;
  /** Does the work of `readCode` for about so long, and says whether it is done. */
  prepareCode?(milliseconds: number): boolean;
}

/** The path holds nothing that can be opened. The message is written for the user. */
export class ProjectError extends Error {
  override readonly name = 'ProjectError';
}
