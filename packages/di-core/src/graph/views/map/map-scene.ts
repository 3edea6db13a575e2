import type { Group, Grouping } from '../../query/groups.ts';
import { hiddenByFilters } from '../filtered.ts';
import { foldPage, moreNode } from '../fold.ts';
import type { LensInput } from '../lens.ts';
import type { Scene, SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { subjectOf, toggled, type View } from '../view.ts';
import { BANDS, type Band, bandsOf, narrowed, ungrouped } from './bands.ts';
import { withEmphasis } from './emphasis.ts';
import { groupCard } from './group-card.ts';
import { layersOf } from './layers.ts';
import { sidesOf } from './sides.ts';
import { constructionWeights, weightedEdges } from './weighted-edges.ts';

const PAGE = 25;
/** More groups than this stand in a plain grid: the work of layering them grows with the cube. */
const MAX_LAYERED = 100;
/** More services than this stand in a grid under the layers of their group, where they are easier to scan. */
const LAYERED_SERVICES = 12;
/** Where the filters leave no more nodes than this, groups would only hide them. */
const FEW = 20;

export function groupingOf(view: View): Grouping {
  const by = view.extra.get('group');
  return by === 'package' || by === 'file' ? by : 'namespace';
}

function idsIn(group: Group, ids: string[] = []): string[] {
  for (const id of group.ids) ids.push(id);
  for (const inner of group.groups) idsIn(inner, ids);
  return ids;
}

/** A group with all that is in it, or a service on its own. */
interface Member {
  ids: string[];
  group?: Group;
  layer?: number;
}

/** From the top layer down, and from left to right. */
function inLayers({ index, view }: LensInput, members: Member[]): Member[] {
  const weights = constructionWeights(
    index,
    view.edge,
    members.map(({ ids }) => ids),
  );
  const layers = layersOf(weights);
  // A service that is linked to no other here is rather a way in than a foundation.
  const isAlone = ({ group }: Member, at: number): boolean =>
    !group && weights.every((row, other) => other === at || (!row[at] && !weights[at]?.[other]));
  const sides = sidesOf(weights, layers);
  return members
    .map((member, at) => ({ ...member, layer: isAlone(member, at) ? -1 : (layers[at] ?? 0), side: sides[at] ?? 0 }))
    .sort((a, b) => a.layer - b.layer || a.side - b.side);
}

export function mapScene(input: LensInput): Scene | undefined {
  const { index, view, visible } = input;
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

  function addMembers({ key, size, groups, ids }: Group, band: string, frame?: string): void {
    const { limit, next } = foldPage(view.open, key, PAGE);
    const isShown = (member: Member, at: number): boolean => at < limit || member.ids.includes(subject ?? '');
    const inner = groups.map((group): Member => ({ group, ids: idsIn(group) })).filter(isShown);
    const loose = ids.map((id): Member => ({ ids: [id] })).filter(isShown);
    const isLayered = ({ group }: Member): boolean =>
      inner.length <= MAX_LAYERED && (group ? !group.isAside : loose.length <= LAYERED_SERVICES);
    const all = [...inner, ...loose];
    const members = [...inLayers(input, all.filter(isLayered)), ...all.filter((member) => !isLayered(member))];
    const largest = groups.reduce((most, { size }) => Math.max(most, size), 1);
    for (const { group, ids, layer } of members) {
      if (group) addGroup(group, ids, band, { frame, layer, share: group.size / largest });
      else nodes.push(...ids.map((id) => ({ ...serviceNode(index, id), frame, layer })));
    }

    const rest = members.reduce((left, member) => left - member.ids.length, size);
    if (rest > 0) nodes.push({ ...moreNode(band + key, rest, next), frame });
    folded += rest;
  }

  const few = visible.size <= FEW && visible.size < index.nodes.size;
  const bands: Band[] = few ? [{ root: ungrouped([...visible]) }] : bandsOf(index, by);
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

  const edges = withEmphasis(weightedEdges(index, view.edge, nodes), nodes, bandOf);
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
