import type { ClassIndex } from '../classes/class-index.ts';
import type { Builder } from '../model/builder.ts';
import type { Severity } from '../model/diagnostic.ts';
import type { Settings } from '../model/settings.ts';
import type { CompileMemory } from './memory/memory.ts';

/**
 * What passes can run on:
 * - `sources`: what the config files declare.
 * - `bundle-files`: what the bundles' service files declare, read only to give a record files and lines.
 * - `undecorated`: a container whose kernel failed before it had applied the decorators.
 * - `record`: a container that Symfony has compiled, just read from its dump or the kernel's report.
 * - `merged`: that record, joined with the sources.
 * - `confirmed`: the same, where the kernel has just built the record from those very sources.
 */
export type Subject = 'sources' | 'bundle-files' | 'undecorated' | 'record' | 'merged' | 'confirmed';

/** Everything that a pass may read. Passes change `builder` in place. */
export interface Compilation {
  builder: Builder;
  classes: ClassIndex;
  settings: Settings;
  /** Default: the sources. */
  subject?: Subject;
  /** What the last compile left, in an open project. */
  memory?: CompileMemory;
}

export type Pass = (compilation: Compilation) => void;

/** The severity of a problem that a bundle or a file outside the input might put right. */
export function unlessPartial({ settings }: Compilation): Severity {
  return settings.isWhole ? 'error' : 'warning';
}
