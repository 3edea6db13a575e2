import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import { type Group, type Grouping, groupNodes } from '../../query/groups.ts';
import type { GraphNode } from '../../types.ts';
import { hiddenByFilters } from '../filtered.ts';
import { foldPage, moreNode } from '../fold.ts';
import type { LensInput } from '../lens.ts';
import { formatCount } from '../plural.ts';
import type { Scene, SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { subjectOf, toggled, type View } from '../view.ts';
import { layersOf } from './layers.ts';
import { constructionWeights, thinned, weightedEdges } from './weighted-edges.ts';

const PAGE = 25;
const PREVIEWED = 5;
/** More groups than this stand in a plain grid: the work of layering them grows with the cube. */
const MAX_LAYERED = 100;
/** Where the filters leave no more nodes than this, groups would only hide them. */
const FEW = 20;

export function groupingOf(view: View): Grouping {
  const by = view.extra.get('group');
  return by === 'package' || by === 'file' ? by : 'namespace';
}

const BANDS = {
  app: { label: 'My code', detail: 'a group stands above those that it is built on' },
  vendor: { label: 'Vendor', detail: 'and what has no known owner' },
};

/** A part of the map with groups of its own. It has a name only where there are two. */
interface Band {
  name?: keyof typeof BANDS;
  root: Group;
}

const bandsOf = perGraph((index: GraphIndex, by: Grouping): Band[] => {
  function rootOf(nodes: readonly GraphNode[]): Group {
    const groups = groupNodes(index, by, nodes);
    // A lone group would only be one more click.
    return groups.length === 1 && groups[0] ? groups[0] : { key: '', label: '', size: nodes.length, groups, ids: [] };
  }
  const { nodes } = index.graph;
  const own = nodes.filter(({ provider }) => provider === 'app');
  if (own.length === 0 || !nodes.some(({ provider }) => provider === 'vendor')) return [{ root: rootOf(nodes) }];
  return [
    { name: 'app', root: rootOf(own) },
    { name: 'vendor', root: rootOf(nodes.filter(({ provider }) => provider !== 'app')) },
  ];
});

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

function groupCard(index: GraphIndex, group: Group, ids: string[]): Omit<SceneNode, 'id'> {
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

  /** `band` keeps apart the two groups of a namespace that both the app and a vendor use. */
  function addGroup(
    group: Group,
    ids: string[],
    band: string,
    place: Pick<SceneNode, 'frame' | 'layer' | 'share'>,
  ): void {
    const holdsSubject = subject !== undefined && ids.includes(subject);
    const expanded = holdsSubject || view.open.includes(group.key);
    const open = expanded ? view.open.filter((key) => key !== group.key) : [...view.open, group.key];
    const action = holdsSubject ? { open, select: undefined, focus: undefined } : { open };
    // No service id holds a line break.
    const card = { ...groupCard(index, group, ids), id: `${band}\n${group.key}`, ...place, expanded, action };
    nodes.push(card);
    if (!expanded) return;
    const id = `\n${card.id}`;
    nodes.push({ id, shape: 'frame', label: card.name ?? card.label, under: card.id, frame: place.frame, action });
    addMembers(group, band, id);
  }

  function addMembers({ key, groups, ids }: Group, band: string, frame?: string): void {
    const { limit, next } = foldPage(view.open, key, PAGE);
    const all = groups.map((group) => ({ group, members: idsIn(group) }));
    const shown = all.filter(({ members }, at) => at < limit || members.includes(subject ?? ''));
    const largest = groups.reduce((most, { size }) => Math.max(most, size), 1);
    const layers =
      shown.length > MAX_LAYERED
        ? []
        : layersOf(
            constructionWeights(
              index,
              view.edge,
              shown.map(({ members }) => members),
            ),
          );
    const layered = shown
      .map((entry, at) => ({ ...entry, layer: layers[at] }))
      .sort((a, b) => (a.layer ?? 0) - (b.layer ?? 0));
    for (const { group, members, layer } of layered)
      addGroup(group, members, band, { frame, layer, share: group.size / largest });

    let rest = all.reduce((sum, entry) => (shown.includes(entry) ? sum : sum + entry.group.size), 0);
    ids.forEach((id, at) => {
      if (at >= limit && id !== subject) rest++;
      else nodes.push({ ...serviceNode(index, id), frame });
    });
    if (rest > 0) nodes.push({ ...moreNode(band + key, rest, next), frame });
    folded += rest;
  }

  const few = visible.size <= FEW && visible.size < index.nodes.size;
  const bands: Band[] = few
    ? [{ root: { key: '', label: '', size: visible.size, groups: [], ids: [...visible] } }]
    : bandsOf(index, by);
  const bandOf = new Map<string, string>();
  for (const { name, root } of bands) {
    const group = visible.size === index.nodes.size ? root : narrowed(root, visible);
    if (group.size === 0) continue;
    if (name)
      nodes.push({
        id: `${name}\n\n\n`,
        shape: 'heading',
        ...BANDS[name],
        action: { provider: toggled(view.provider, name) },
      });
    addMembers(group, name === 'vendor' ? name : '');
    for (const { id } of nodes) if (!bandOf.has(id)) bandOf.set(id, name ?? '');
  }

  const edges = thinned(weightedEdges(index, view.edge, nodes), nodes, bandOf);
  return {
    key: few ? 'few' : by,
    arrangement: nodes.flatMap(({ id, shape }) => (shape === 'frame' ? [id] : [])).join(),
    caption: 'a group stands above those that it is built on',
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
