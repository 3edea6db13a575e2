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
}
