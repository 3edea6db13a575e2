import { type Group, type Grouping, groupNodes, Links } from '@di-explorer/core/graph';
import { foldPage, moreNode } from '../../canvas/fold.ts';
import type { Scene, SceneNode } from '../../canvas/scene.ts';
import { hiddenByFilters } from '../../state/filtered.ts';
import { perGraph } from '../../state/per-graph.ts';
import { subjectOf, type View } from '../../state/view.ts';
import { plural } from '../../ui/plural.ts';
import type { LensInput } from '../lens.ts';
import { serviceNode } from '../service-node.ts';
import { weightedEdges } from './weighted-edges.ts';

const PAGE = 36;

export function groupingOf(view: View): Grouping {
  const by = view.extra.get('group');
  return by === 'package' || by === 'file' ? by : 'namespace';
}

const groupsOf = perGraph(groupNodes);

function idsIn(group: Group): string[] {
  return [...group.ids, ...group.groups.flatMap(idsIn)];
}

/** A top-level label is a whole namespace or path, whose last segment is the telling one. */
function splitLabel(label: string): { label: string; prefix?: string } {
  const cut = Math.max(label.lastIndexOf('\\'), label.lastIndexOf('/'));
  return cut < 0 ? { label } : { label: label.slice(cut + 1), prefix: label.slice(0, cut) };
}

export function mapScene({ index, view, visible }: LensInput): Scene | undefined {
  if (visible.size === 0) return undefined;
  const by = groupingOf(view);
  const subject = subjectOf(view);
  const nodes: SceneNode[] = [];
  /** For each service in view, the scene node that stands for it. */
  const drawnAs = new Map<string, string>();
  let folded = 0;

  function addGroup(group: Group, ids: string[], frame: string | undefined): void {
    const id = `\n${group.key}`;
    const holdsSubject = subject !== undefined && ids.includes(subject);
    const { label, prefix } = splitLabel(group.label);
    const common = { id, frame, label, name: group.key.trim() || label, badge: String(ids.length) };
    if (holdsSubject || view.open.includes(group.key)) {
      const open = view.open.filter((key) => key !== group.key);
      const action = holdsSubject ? { open, select: undefined, focus: undefined } : { open };
      nodes.push({ ...common, shape: 'frame', detail: prefix, action });
      addMembers(group, id);
      return;
    }
    const problems = ids.filter((member) => index.problemsOf(member).some(({ severity }) => severity === 'error'));
    const detail = prefix ?? (group.groups.length > 1 ? plural(group.groups.length, 'group') : undefined);
    const action = { open: [...view.open, group.key] };
    nodes.push({ ...common, shape: 'group', detail, problems: problems.length, action });
    for (const member of ids) drawnAs.set(member, id);
  }

  function addMembers({ key, groups, ids }: Pick<Group, 'key' | 'groups' | 'ids'>, frame?: string): void {
    const members = [
      ...groups.map((group) => ({ group, ids: idsIn(group).filter((id) => visible.has(id)) })),
      ...ids.map((id) => ({ group: undefined, ids: visible.has(id) ? [id] : [] })),
    ].filter((member) => member.ids.length > 0);
    const { limit, next } = foldPage(view.open, key, PAGE);
    let rest = 0;
    members.forEach((member, at) => {
      const [first = ''] = member.ids;
      if (at >= limit && !(subject !== undefined && member.ids.includes(subject))) {
        rest++;
        folded += member.ids.length;
      } else if (member.group) addGroup(member.group, member.ids, frame);
      else {
        nodes.push({ ...serviceNode(index, first), frame });
        drawnAs.set(first, first);
      }
    });
    if (rest > 0) nodes.push({ ...moreNode(key, rest, next), frame });
  }

  const top = groupsOf(index, by);
  // A lone group would only be one more click.
  addMembers(top.length === 1 && top[0] ? top[0] : { key: '', groups: top, ids: [] });

  return {
    key: by,
    arrangement: nodes.flatMap(({ id, shape }) => (shape === 'frame' ? [id] : [])).join(),
    layout: { kind: 'packed' },
    nodes,
    edges: weightedEdges(new Links(index, view.edge), drawnAs),
    hidden: [
      hiddenByFilters(index.nodes.size - visible.size),
      { count: folded, reason: 'services folded into “more”' },
    ],
  };
}
