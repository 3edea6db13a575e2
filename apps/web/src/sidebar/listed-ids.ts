import { displayId, type GraphIndex, isInventedId } from '@di-explorer/core/graph';
import { perGraph } from '@di-explorer/core/views';

/** Every id, by the name that people know. What is only referred to, and what nobody named, comes last. */
export const listedIds = perGraph(({ graph }: GraphIndex): string[] =>
  graph.nodes
    .map((node) => {
      const rank = isInventedId(node.id) ? 2 : Number(node.kind === 'external');
      return { id: node.id, key: `${rank}${displayId(node).toLowerCase()}` };
    })
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ id }) => id),
);
