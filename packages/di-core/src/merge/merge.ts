import type { ClassIndex } from '../classes/class-index.ts';
import type { AliasEnds } from '../compiler/alias-ends.ts';
import type { RewritePaths } from '../dump/machine-paths.ts';
import type { KernelFacts } from '../dump/record.ts';
import type { Definition } from '../model/definition.ts';
import type { Settings } from '../model/settings.ts';
import type { Declarations } from './declarations.ts';

/** What the steps that merge a dump with the sources share. */
export interface Merge {
  /** Changed in place; it ends up as the result. */
  dump: Declarations;
  /** The app's own files, compiled without the dump. */
  app: Declarations;
  classes: ClassIndex;
  settings: Settings;
  /** The services that are in use as they were dumped. */
  used: ReadonlySet<Definition | undefined>;
  /** Follows the aliases as they were dumped. */
  endOf: AliasEnds;
  rewritePaths: RewritePaths;
  kernel?: KernelFacts;
}

/** Whether a compiler pass is known to change this field, so that the sources say nothing about its final value. */
export function isAltered({ kernel }: Merge, name: string, field: string): boolean {
  return kernel?.altered.get(name)?.has(field) ?? false;
}
