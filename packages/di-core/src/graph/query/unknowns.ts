// What an input cannot tell, so that no view passes it off as none or as certain.
import type { Graph, GraphNode, Source } from '../types.ts';

/** Whether the wiring is Symfony's own, from its debug dump or from the kernel. */
export function hasDump({ project }: Graph): boolean {
  return project.kernel?.container === 'whole' || (project.sources?.some(({ kind }) => kind === 'dump') ?? false);
}

/** What a node that is marked `stale` differs from. */
export function recordName({ project }: Graph): string {
  return project.kernel?.container ? 'the kernel’s last build' : 'the dump';
}

/** An autowired service whose class is not in the input. Neither what it needs nor whom it calls is known. */
export function hasUnknownWiring(
  graph: Graph,
  { autowire, abstract, synthetic, factory, classSource }: GraphNode,
): boolean {
  // Nothing is injected into a synthetic service, and a TypeScript factory function is wired by its own parameters.
  const isWiredByClass = !abstract && !synthetic && !factory?.method?.includes('#');
  return autowire === true && isWiredByClass && !classSource && !hasDump(graph);
}

/** An app's files load in a known order. Those of a loose folder, and the packages of some platforms, are our guess. */
export function isOrderAssumed({ project }: Graph, sources: readonly (Source | undefined)[]): boolean {
  const files = [...new Set(sources.map((it) => it?.file))];
  const { assumedOrder, kind, kernel } = project;
  if (kernel?.container) return false;
  if (!assumedOrder) return (kind === 'folder' || kind === 'drupal') && files.length > 1;
  return new Set(files.flatMap((file) => groupHolding(assumedOrder, file) ?? [])).size > 1;
}

/** The position of the group whose folder is the innermost one around a file. '' is the project's root. */
function groupHolding(groups: readonly string[][], file = ''): number | undefined {
  const holds = (folder: string): boolean =>
    folder === '' ? !/^(?:\.\.|vendor)\//.test(file) : file.startsWith(`${folder}/`);
  const holders = groups.flatMap((folders, group) => folders.filter(holds).map(({ length }) => ({ group, length })));
  return holders.sort((a, b) => b.length - a.length)[0]?.group;
}
