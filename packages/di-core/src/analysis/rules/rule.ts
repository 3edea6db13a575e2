import type { Compilation } from '../../compiler/compilation.ts';
import type { Packages } from '../../config/packages.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import type { GraphIndex } from '../../graph/graph-index.ts';
import type { GraphNode } from '../../graph/types.ts';
import type { Builder } from '../../model/builder.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Source } from '../../model/origin.ts';
import type { TaggedCollection } from './tagged-collections.ts';

/** A compiled container with its graph. Rules read it, and change nothing. */
export interface FinishedContainer extends Compilation {
  index: GraphIndex;
  files: ProjectFiles;
  packages?: Packages;
  /** What the sources alone gave. It is `builder`, unless a dump or the kernel supplied the wiring. */
  sources: Builder;
  /** The services that the user's own files declare, and that exist for certain. */
  ownServices: readonly GraphNode[];
  taggedCollections: readonly TaggedCollection[];
  isOwn(source: Source | undefined): boolean;
}

/** Finds one kind of problem. Each stands where the user would fix it; one that stands in vendor code is dropped. */
export type Rule = (container: FinishedContainer) => Iterable<Diagnostic>;

export function isOwnService({ isOwn }: Pick<FinishedContainer, 'isOwn'>, node: GraphNode | undefined): boolean {
  return node?.kind === 'service' && !node.abstract && !node.conditional && isOwn(node.source);
}

export function nameOf({ declaredId, id }: GraphNode): string {
  return declaredId ?? id;
}

/** A class that a `resource` rule merely found, and that nothing uses, is usually data. */
export function isIntended({ index }: FinishedContainer, node: GraphNode): boolean {
  return !node.discovered || Boolean(node.public || node.tags || node.decorates) || index.usersOf(node.id).length > 0;
}
