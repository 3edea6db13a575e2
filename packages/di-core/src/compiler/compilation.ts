import type { ClassIndex } from '../classes/class-index.ts';
import type { Builder } from '../model/builder.ts';
import type { Severity } from '../model/diagnostic.ts';
import type { Settings } from '../model/settings.ts';

/** Everything that a pass may read. Passes change `builder` in place. */
export interface Compilation {
  builder: Builder;
  classes: ClassIndex;
  settings: Settings;
}

export type Pass = (compilation: Compilation) => void;

/** The severity of a problem that a bundle or a file outside the input might put right. */
export function unlessPartial({ settings }: Compilation): Severity {
  return settings.isWhole ? 'error' : 'warning';
}
