import type { Diagnostic, Source } from '@di-explorer/core/graph';
import type { LoadedProject } from '../cli/load.ts';
import { pathOf } from '../terminal/style.ts';

export type Locate = (problem: Diagnostic) => Source;

/** The folder that a graph's file paths lead from. Those in a snapshot are of another machine. */
export function rootOf({ project }: LoadedProject): string | undefined {
  return project.kind === 'snapshot' ? undefined : project.root;
}

/** Code hosts want a path from the repository's root, and drop a problem that has none: that gets the first file. */
export function locator(loaded: LoadedProject, repository: string | undefined): Locate {
  return ({ source = { file: loaded.files[0] ?? '.', line: 1 } }) => ({
    ...source,
    file: pathOf(source.file, rootOf(loaded), repository),
  });
}

export function fullText({ message, hint }: Diagnostic): string {
  return hint === undefined ? message : `${message} ${hint}`;
}
