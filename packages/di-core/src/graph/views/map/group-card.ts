import { isInventedId } from '../../../model/invented-id.ts';
import { formatCount } from '../../../model/plural.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import type { Group } from '../../query/groups.ts';
import type { SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';

const PREVIEWED = 5;

const idsWithProblems = perGraph(
  ({ graph }: GraphIndex) =>
    new Set(graph.diagnostics.flatMap(({ severity, ids = [] }) => (severity === 'info' ? [] : ids))),
);

/** A label may be a whole namespace or path, whose last segment is the telling one. */
function splitLabel(label: string): { label: string; detail?: string } {
  const cut = Math.max(label.lastIndexOf('\\'), label.lastIndexOf('/'));
  return cut < 0 ? { label } : { label: label.slice(cut + 1), detail: label.slice(0, cut) };
}

export function groupCard(index: GraphIndex, group: Group, ids: string[]): Omit<SceneNode, 'id'> {
  const troubled = idsWithProblems(index);
  const contents = [
    ...group.groups.slice(0, PREVIEWED).map(({ label }) => splitLabel(label).label),
    ...group.ids.slice(0, PREVIEWED).map((id) => serviceNode(index, id).label),
  ];
  return {
    shape: 'group',
    ...splitLabel(group.label),
    name: group.key.trim() || group.label,
    badge: formatCount(group.size),
    contents: ids.every(isInventedId) ? 'made by the compiler' : [...new Set(contents)].join(', '),
    members: ids,
    problems: troubled.size && ids.filter((id) => troubled.has(id)).length,
  };
}
