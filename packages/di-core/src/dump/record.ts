import type { Builder } from '../model/builder.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { CompilerLog } from './compiler-log.ts';
import type { RewritePaths } from './machine-paths.ts';

/** A container as Symfony had it after optimisation, before anything was removed or inlined. */
export interface ContainerRecord {
  builder: Builder;
  /** The ids that were registered only for compiler passes to see. They are not in the builder. */
  excluded: Set<string>;
  rewritePaths: RewritePaths;
  /** Not empty where the record is damaged, so that the builder holds only a part of the container. */
  problems: Diagnostic[];
  readLog?(): CompilerLog | undefined;
  /** Set where the kernel reported it. Such a record has lost none of its decoration, parents and alias hops. */
  kernel?: KernelFacts;
}

export interface KernelFacts {
  /** It was built from the files as they are now, so nothing in them can contradict it. */
  isCurrent: boolean;
  hasFailed: boolean;
  /** False where the build failed before the container was optimised. */
  isWhole: boolean;
  /** False where it failed even before its decorators were applied. */
  isDecorated: boolean;
  /** The project's files that it read or ran, as the graph names them. */
  files: ReadonlySet<string>;
  /** By id, the fields that a pass changed. There the sources differ from the record without having been edited. */
  altered: ReadonlyMap<string, ReadonlySet<string>>;
}
