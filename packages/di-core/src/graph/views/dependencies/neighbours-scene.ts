import type { LinkSide } from '../../query/links.ts';
import { neighbourhood } from '../../query/neighbourhood.ts';
import { hiddenByFilters } from '../filtered.ts';
import { foldPage, moreNode, NODE_LIMIT } from '../fold.ts';
import type { LensInput } from '../lens.ts';
import type { Scene, SceneEdge } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { linkEdge } from './link-edge.ts';
import type { DependencyOptions } from './options.ts';

/** What fits on a screen beside the centre, and beside each service further out. */
const NEAR_PAGE = 12;
const FAR_PAGE = 5;
const LATER_PAGE = 30;

export function neighboursScene(
  { index, view, visible }: LensInput,
  options: DependencyOptions,
  subject: string,
): Scene {
  const { links, depth, direction } = options;
  const centre = index.resolve(subject);
  const foldOf = (id: string, side: LinkSide): string => `${side}:${id}`;
  const opened = (id: string, side: LinkSide): number =>
    foldPage(view.open, foldOf(id, side), LATER_PAGE).limit - LATER_PAGE;

  const found = neighbourhood(links, centre, {
    depth,
    sides: direction === 'both' ? ['needs', 'users'] : [direction],
    include: (id) => visible.has(id),
    limit({ id, side, distance, reached }) {
      const page = distance === 0 ? NEAR_PAGE : Math.max(0, Math.min(FAR_PAGE, NODE_LIMIT * 0.6 - reached));
      // "+1 more" would take the room of the one that it hides.
      return (page > 0 && links.of(id, side).length === page + 1 ? page + 1 : page) + opened(id, side);
    },
  });

  const nodes = found.ids.map((id) => serviceNode(index, id));
  const edges = found.branches.map(linkEdge);
  if (subject !== centre && !found.ids.includes(subject)) {
    nodes.splice(1, 0, serviceNode(index, subject));
    edges.unshift({ from: subject, to: centre, kind: 'alias' });
  }
  for (const { id, side, ids } of found.folds) {
    const fold = foldOf(id, side);
    const more = moreNode(fold, ids.length, foldPage(view.open, fold, LATER_PAGE).next);
    nodes.push(more);
    edges.push({ ...(side === 'needs' ? { from: id, to: more.id } : { from: more.id, to: id }), kind: 'dependency' });
  }
  const crossEdges = found.crossLinks.map((link): SceneEdge => {
    const atCentre = link.from === centre || link.to === centre;
    return { ...linkEdge(link), faint: true, onDemand: !atCentre && found.crossLinks.length > 6 };
  });

  return {
    key: `${subject} ${depth} ${direction}`,
    arrangement: view.open.join(),
    focus: subject,
    layout: { kind: 'tree', direction: 'right', roots: [centre] },
    nodes,
    edges: [...edges, ...crossEdges],
    hidden: [
      hiddenByFilters(found.excluded.size),
      {
        count: direction === 'needs' ? 0 : (index.nodes.get(centre)?.omittedUsers ?? 0),
        reason: 'more of its users left out of this snapshot',
      },
      { count: new Set(found.folds.flatMap(({ ids }) => ids)).size, reason: 'folded into “more”' },
      { count: crossEdges.filter(({ onDemand }) => onDemand).length, reason: 'more links on hover' },
    ],
  };
}
