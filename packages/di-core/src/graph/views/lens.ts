import type { GraphIndex } from '../graph-index.ts';
import { filtered } from './filtered.ts';
import type { Scene } from './scene.ts';
import { subjectOf, type View } from './view.ts';

export interface LensInput {
  index: GraphIndex;
  view: View;
  /** The ids of the nodes that pass the filters. */
  visible: ReadonlySet<string>;
}

/** One question about the container. The page, pictures, `export` and `--only-view` all take its answer from here. */
export interface Lens {
  /** What the view shows, or `undefined` where there is nothing to show. */
  scene(input: LensInput): Scene | undefined;
  heading(input: LensInput): string;
  /** Whether it has anything to say about this service. Default: true. */
  covers?(index: GraphIndex, id: string): boolean;
}

export function lensInput(index: GraphIndex, view: View): LensInput {
  return { index, view, visible: filtered(index, view).ids };
}

/** The service that the view is about, where the graph has it. */
export function knownSubject({ index, view }: LensInput): string | undefined {
  const subject = subjectOf(view);
  return subject !== undefined && index.nodes.has(subject) ? subject : undefined;
}
