import { displayId, type GraphNode, isInventedId } from '@di-explorer/core/graph';
import { perGraph, sortedPerNode } from '@di-explorer/core/views';

/** The app's own come first; what is only referred to, and what nobody named, last. */
function rankOf({ id, kind, provider }: GraphNode): number {
  return isInventedId(id) ? 3 : kind === 'external' ? 2 : Number(provider !== 'app');
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

const rows = sortedPerNode(
  (node) => ({
    id: node.id,
    rank: rankOf(node),
    name: displayId(node).toLowerCase(),
    renamed: Number(node.declaredId !== undefined),
  }),
  (a, b) => a.rank - b.rank || compare(a.name, b.name) || a.renamed - b.renamed || compare(a.id, b.id),
);

/** Every id, by the name that people know. */
export const listedIds = perGraph((index): string[] => rows(index).map(({ id }) => id));
