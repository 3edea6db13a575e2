import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import { type Group, type Grouping, groupNodes } from '../../query/groups.ts';
import type { GraphNode } from '../../types.ts';

export const BANDS = {
  app: { label: 'My code', detail: 'a group stands above those that it is built on' },
  vendor: { label: 'Vendor', detail: 'and what has no known owner' },
};

/** A part of the map with groups of its own. It has a name only where there are two. */
export interface Band {
  name?: keyof typeof BANDS;
  root: Group;
}

/** An app with no more ids than this shows them all. */
const FEW_OWN = 12;

export function ungrouped(ids: string[]): Group {
  return { key: '', label: '', size: ids.length, groups: [], ids };
}

export const bandsOf = perGraph((index: GraphIndex, by: Grouping): Band[] => {
  function rootOf(nodes: readonly GraphNode[]): Group {
    const groups = groupNodes(index, by, nodes);
    // A lone group would only be one more click.
    return groups.length === 1 && groups[0] ? groups[0] : { key: '', label: '', size: nodes.length, groups, ids: [] };
  }
  const { nodes } = index.graph;
  const own = nodes.filter(({ provider }) => provider === 'app');
  if (own.length === 0 || !nodes.some(({ provider }) => provider === 'vendor')) return [{ root: rootOf(nodes) }];
  const isLostAmongOthers = own.length <= FEW_OWN && own.length < nodes.length / 2;
  return [
    { name: 'app', root: isLostAmongOthers ? ungrouped(own.map(({ id }) => id)) : rootOf(own) },
    { name: 'vendor', root: rootOf(nodes.filter(({ provider }) => provider !== 'app')) },
  ];
});

/** A group with only the nodes that pass the filters. */
export function narrowed(group: Group, visible: ReadonlySet<string>): Group {
  const ids = group.ids.filter((id) => visible.has(id));
  const groups = group.groups.map((inner) => narrowed(inner, visible)).filter(({ size }) => size > 0);
  return { ...group, ids, groups, size: groups.reduce((sum, { size }) => sum + size, ids.length) };
}
