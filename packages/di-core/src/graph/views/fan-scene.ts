import { formatCount } from '../../model/plural.ts';
import { hiddenByFilters } from './filtered.ts';
import { foldPage, moreNode } from './fold.ts';
import type { LensInput } from './lens.ts';
import type { Scene, SceneEdge, SceneNode } from './scene.ts';
import { serviceNode } from './service-node.ts';

const PREVIEWED = 5;
const PAGE = 40;

interface Spoke {
  node: SceneNode;
  label?: string;
}

export interface Fan {
  /** A name that is no service, such as a tag. */
  hub: SceneNode;
  /** What points at the hub, and what it points at. */
  before?: Spoke[];
  after?: Spoke[];
  /** How many the filters have taken out. */
  filtered: number;
}

/** One name with its services to either side, each side in the order given. */
export function fanScene({ view }: LensInput, { hub, before = [], after = [], filtered }: Fan): Scene {
  const nodes = [hub];
  const edges: SceneEdge[] = [];
  let folded = 0;
  for (const [side, spokes] of Object.entries({ before, after })) {
    const { limit, next } = foldPage(view.open, side, PAGE);
    const rest = Math.max(0, spokes.length - limit);
    const shown: Spoke[] = [...spokes.slice(0, limit), ...(rest > 0 ? [{ node: moreNode(side, rest, next) }] : [])];
    for (const [at, { node, label }] of shown.entries()) {
      // A service may stand here twice.
      const id = `${side} ${at}`;
      nodes.push({ ...node, id });
      edges.push({
        ...(side === 'before' ? { from: id, to: hub.id } : { from: hub.id, to: id }),
        kind: 'dependency',
        label,
      });
    }
    folded += rest;
  }
  return {
    key: hub.label,
    layout: { kind: 'tree', direction: 'right', roots: [hub.id] },
    nodes,
    edges,
    hidden: [hiddenByFilters(filtered), { count: folded, reason: 'folded into “more”' }],
  };
}

/** Names such as tags, each as a group of its services, the largest first. */
export function namesScene(
  { index, view }: LensInput,
  names: { name: string; label?: string; detail?: string; ids: readonly string[]; count?: number }[],
): Scene | undefined {
  if (names.length === 0) return undefined;
  const sorted = names.toSorted((a, b) => b.ids.length - a.ids.length);
  const largest = Math.max(1, sorted[0]?.ids.length ?? 0);
  const { limit } = foldPage(view.open, 'names', PAGE);
  return {
    key: 'all',
    layout: { kind: 'packed' },
    nodes: sorted.slice(0, limit).map(({ name, label = name, detail, ids, count }) => ({
      id: name,
      shape: 'group',
      label,
      detail,
      name,
      contents: [...new Set(ids.slice(0, PREVIEWED).map((id) => serviceNode(index, id).label))].join(', '),
      badge: count === undefined ? 'unknown' : formatCount(count),
      share: ids.length / largest,
      members: ids,
    })),
    edges: [],
    hidden: [{ count: Math.max(0, names.length - limit), reason: 'smaller ones left out' }],
  };
}
