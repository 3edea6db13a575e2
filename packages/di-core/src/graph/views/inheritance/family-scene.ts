import { plural } from '../../../model/plural.ts';
import { ancestorsOf, type Family } from '../../explain/family.ts';
import { explainInheritance } from '../../explain/inheritance.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { hiddenByFilters } from '../filtered.ts';
import { foldPage, moreNode, NODE_LIMIT } from '../fold.ts';
import type { LensInput } from '../lens.ts';
import type { Scene, SceneEdge, SceneNode } from '../scene.ts';
import { serviceNode } from '../service-node.ts';
import { allFamilies, shownMember } from './families.ts';

/** The children shown under one parent: among all families, in one family, and for each click on "more". */
const PAGES = { overview: 7, family: 4, later: 30 };

/** A deep family with no more leaves than this is drawn top down, where it fits better. */
const SLENDER_LEAVES = 3;

/** A longer line of ancestors would be too small to read if it all had to show. */
const FEW_ANCESTORS = 4;

interface Child {
  id: string;
  /** The ancestors between it and the parent that it is drawn under, which the filters hide. */
  skipped: number;
}

/** Each shown member under its nearest shown ancestor; under `undefined`, those that have none. */
function childrenByParent(
  families: readonly Family[],
  isShown: (id: string) => boolean,
): Map<string | undefined, Child[]> {
  const children = new Map<string | undefined, Child[]>();
  const anchors = new Map<string | undefined, { id?: string; skipped: number }>();
  for (const { id, parent } of families.flatMap(({ members }) => members)) {
    const above = anchors.get(parent) ?? { skipped: 0 };
    anchors.set(id, isShown(id) ? { id, skipped: 0 } : { id: above.id, skipped: above.skipped + 1 });
    if (!isShown(id)) continue;
    const siblings = children.get(above.id) ?? [];
    siblings.push({ id, skipped: above.skipped });
    children.set(above.id, siblings);
  }
  return children;
}

function memberNode(index: GraphIndex, id: string): SceneNode {
  const notes = explainInheritance(index, id)?.notes.filter(({ tone }) => tone === 'warning').length;
  return { ...serviceNode(index, id), badge: notes ? plural(notes, 'note') : undefined };
}

/** The subject's family tree, or with no subject all of them. */
export function familyScene(input: LensInput): Scene | undefined {
  const { index, view, visible } = input;
  const subject = shownMember(input);
  const families = subject ? [subject.family] : allFamilies(index);
  const line = new Set(subject ? [subject.id, ...ancestorsOf(index, subject.id)] : []);
  const isShown = (id: string): boolean => visible.has(id) || id === subject?.id;
  const children = childrenByParent(families, isShown);
  const roots = children.get(undefined)?.map(({ id }) => id) ?? [];
  if (roots.length === 0) return undefined;

  const nodes: SceneNode[] = [];
  const edges: SceneEdge[] = [];
  let folded = 0;
  const pending = roots.toReversed();
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    // What lies past the limit is folded away, so its notes need not be worked out.
    const node = nodes.length < NODE_LIMIT * 2 ? memberNode(index, id) : serviceNode(index, id);
    nodes.push({ ...node, action: { select: id, focus: undefined } });
    const all = children.get(id) ?? [];
    const { limit, next } = foldPage(view.open, id, PAGES.later);
    const page = limit - PAGES.later + (subject ? PAGES.family : PAGES.overview);
    const shown = all.filter(
      (child, at) => at < page || all.length === page + 1 || line.has(child.id) || children.has(child.id),
    );
    for (const { id: from, skipped } of shown) {
      const label = skipped > 0 ? `${skipped} hidden` : undefined;
      edges.push({ from, to: id, kind: 'parent', label, tone: line.has(from) ? 'accent' : undefined });
    }
    pending.push(...shown.map((child) => child.id).reverse());
    if (shown.length === all.length) continue;
    const more = moreNode(id, all.length - shown.length, next);
    nodes.push(more);
    edges.push({ from: more.id, to: id, kind: 'parent' });
    folded += all.length - shown.length;
  }

  const leaves = nodes.filter(({ id }) => !children.has(id)).length;
  const isSlender = subject !== undefined && leaves <= SLENDER_LEAVES && nodes.length - leaves > 2;
  const filtered = families.flatMap(({ members }) => members).filter(({ id }) => !isShown(id));
  return {
    key: subject ? `family ${subject.family.root}` : 'all',
    arrangement: view.open.join(),
    focus: subject?.id,
    answer: line.size <= FEW_ANCESTORS ? [...line] : undefined,
    layout: { kind: 'tree', direction: isSlender ? 'up' : 'left', roots },
    nodes,
    edges,
    hidden: [hiddenByFilters(filtered.length), { count: folded, reason: 'folded into “more”' }],
  };
}
