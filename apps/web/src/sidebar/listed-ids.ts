import { displayId, type GraphIndex, isInventedId } from '@di-explorer/core/graph';
import { perGraph } from '@di-explorer/core/views';

/** Every id, by the name that people know. The app's own come first; what is only referred to, and what nobody named, last. */
export const listedIds = perGraph(({ graph }: GraphIndex): string[] =>
  graph.nodes
    .map((node) => {
      const rank = isInventedId(node.id) ? 3 : node.kind === 'external' ? 2 : Number(node.provider !== 'app');
      return { id: node.id, key: `${rank}${displayId(node).toLowerCase()}` };
    })
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ id }) => id),
);
