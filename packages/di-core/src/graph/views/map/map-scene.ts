import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import { type Group, type Grouping, groupNodes } from '../../query/groups.ts';
import { hiddenByFilters } from '../filtered.ts';
import { foldPage, moreNode } from '../fold.ts';
import type { LensInput } from '../lens.ts';
import { formatCount } from '../plural.ts';
import type { Scene, SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { subjectOf, type View } from '../view.ts';
import { thinned, weightedEdges } from './weighted-edges.ts';

const PAGE = 25;
const PREVIEWED = 5;
/** Where the filters leave no more nodes than this, groups would only hide them. */
const FEW = 20;

export function groupingOf(view: View): Grouping {
  const by = view.extra.get('group');
  return by === 'package' || by === 'file' ? by : 'namespace';
}

const groupsOf = perGraph(groupNodes);

const idsWithProblems = perGraph(
  ({ graph }: GraphIndex) =>
    new Set(graph.diagnostics.flatMap(({ severity, ids = [] }) => (severity === 'info' ? [] : ids))),
);

function idsIn(group: Group, ids: string[] = []): string[] {
  for (const id of group.ids) ids.push(id);
  for (const inner of group.groups) idsIn(inner, ids);
  return ids;
}

/** A group with only the nodes that pass the filters. */
function narrowed(group: Group, visible: ReadonlySet<string>): Group {
  const ids = group.ids.filter((id) => visible.has(id));
  const groups = group.groups.map((inner) => narrowed(inner, visible)).filter(({ size }) => size > 0);
  return { ...group, ids, groups, size: groups.reduce((sum, { size }) => sum + size, ids.length) };
}

/** A label may be a whole namespace or path, whose last segment is the telling one. */
function splitLabel(label: string): { label: string; detail?: string } {
  const cut = Math.max(label.lastIndexOf('\\'), label.lastIndexOf('/'));
  return cut < 0 ? { label } : { label: label.slice(cut + 1), detail: label.slice(0, cut) };
}

function groupCard(index: GraphIndex, group: Group, ids: string[]): SceneNode {
  const troubled = idsWithProblems(index);
  const contents = [
    ...group.groups.slice(0, PREVIEWED).map(({ label }) => splitLabel(label).label),
    ...group.ids.slice(0, PREVIEWED).map((id) => serviceNode(index, id).label),
  ];
  return {
    // No service id holds a line break.
    id: `\n${group.key}`,
    shape: 'group',
    ...splitLabel(group.label),
    name: group.key.trim() || group.label,
    badge: formatCount(group.size),
    contents: [...new Set(contents)].join(', '),
    members: ids,
    problems: troubled.size && ids.filter((id) => troubled.has(id)).length,
  };
}

export function mapScene({ index, view, visible }: LensInput): Scene | undefined {
  if (visible.size === 0) return undefined;
  const by = groupingOf(view);
  const subject = subjectOf(view);
  const nodes: SceneNode[] = [];
  let folded = 0;

  function addGroup(group: Group, ids: string[], largest: number, frame: string | undefined): void {
    const holdsSubject = subject !== undefined && ids.includes(subject);
    const expanded = holdsSubject || view.open.includes(group.key);
    const open = expanded ? view.open.filter((key) => key !== group.key) : [...view.open, group.key];
    const action = holdsSubject ? { open, select: undefined, focus: undefined } : { open };
    const card = { ...groupCard(index, group, ids), share: group.size / largest, frame, expanded, action };
    nodes.push(card);
    if (!expanded) return;
    const id = `\n${card.id}`;
    nodes.push({ id, shape: 'frame', label: card.name ?? card.label, under: card.id, frame, action });
    addMembers(group, id);
  }

  function addMembers({ key, groups, ids }: Group, frame?: string): void {
    const { limit, next } = foldPage(view.open, key, PAGE);
    const largest = groups.reduce((most, { size }) => Math.max(most, size), 1);
    let rest = 0;
    groups.forEach((group, at) => {
      const members = idsIn(group);
      if (at < limit || members.includes(subject ?? '')) addGroup(group, members, largest, frame);
      else rest += group.size;
    });
    ids.forEach((id, at) => {
      if (at >= limit && id !== subject) rest++;
      else nodes.push({ ...serviceNode(index, id), frame });
    });
    if (rest > 0) nodes.push({ ...moreNode(key, rest, next), frame });
    folded += rest;
  }

  const top = groupsOf(index, by);
  // A lone group would only be one more click.
  const root = top.length === 1 && top[0] ? top[0] : { key: '', label: '', size: 0, groups: top, ids: [] };
  const few = visible.size <= FEW && visible.size < index.nodes.size;
  if (few) addMembers({ ...root, groups: [], ids: [...visible] });
  else addMembers(visible.size === index.nodes.size ? root : narrowed(root, visible));

  const edges = thinned(weightedEdges(index, view.edge, nodes), nodes);
  return {
    key: few ? 'few' : by,
    arrangement: nodes.flatMap(({ id, shape }) => (shape === 'frame' ? [id] : [])).join(),
    layout: { kind: 'packed' },
    closerLook: { lens: 'dependencies', extra: { group: undefined } },
    nodes,
    edges,
    hidden: [
      hiddenByFilters(index.nodes.size - visible.size),
      { count: folded, reason: 'folded into “more”' },
      { count: edges.filter(({ onDemand }) => onDemand).length, reason: 'more links on hover' },
    ],
  };
}
