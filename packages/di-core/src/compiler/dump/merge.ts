import type { ClassIndex } from '../../classes/class-index.ts';
import type { RewritePaths } from '../../config/dump/machine-paths.ts';
import type { AliasEnds } from '../alias-ends.ts';
import type { Declarations } from './declarations.ts';

/** What the steps that merge a dump with the sources share. */
export interface Merge {
  /** Changed in place; it ends up as the result. */
  dump: Declarations;
  /** The app's own files, compiled without the dump. */
  app: Declarations;
  classes: ClassIndex;
  /** Follows the aliases as they were dumped. */
  endOf: AliasEnds;
  rewritePaths: RewritePaths;
}
