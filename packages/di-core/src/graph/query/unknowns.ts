// What an input cannot tell, so that no view passes it off as none or as certain.
import type { Graph, GraphNode, Source } from '../types.ts';

export function hasDump({ project }: Graph): boolean {
  return project.sources?.some(({ kind }) => kind === 'dump') ?? false;
}

/** An autowired service whose class is not in the input. Neither what it needs nor whom it calls is known. */
export function hasUnknownWiring(graph: Graph, { autowire, abstract, classSource }: GraphNode): boolean {
  return autowire === true && !abstract && !classSource && !hasDump(graph);
}

/** An app's files load in a known order. Those of a bundle or of Drupal's modules are read by path, as a guess. */
export function isOrderAssumed({ project }: Graph, sources: readonly (Source | undefined)[]): boolean {
  return (project.kind === 'folder' || project.kind === 'drupal') && new Set(sources.map((it) => it?.file)).size > 1;
}
