import { isDependency } from '../../edge-kinds.ts';
import { aliasesOf, usesOf } from '../../explain/aliases.ts';
import { chainFor } from '../../explain/chain.ts';
import { ancestorsOf } from '../../explain/family.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { isInnerId } from '../../query/inner-ids.ts';
import type { Edge } from '../../types.ts';
import { membershipOf } from '../inheritance/families.ts';
import type { LensInput } from '../lens.ts';
import type { View } from '../view.ts';

/** Whether the filter on edges lets this kind through. */
export function follows({ edge }: View, kind: Edge['kind']): boolean {
  return edge.length === 0 || edge.includes(kind);
}

function needs(index: GraphIndex, id: string, view: View): string[] {
  const edges = index.edgesFrom(id).filter((edge) => isDependency(edge) && follows(view, edge.kind));
  return edges.map(({ to }) => index.resolve(to));
}

function users(index: GraphIndex, id: string, view: View): string[] {
  return usesOf(index, id).flatMap(({ from, kind }) => (follows(view, kind) ? from : []));
}

function layers(index: GraphIndex, id: string): string[] {
  const chain = chainFor(index, id);
  return chain ? [chain.id, ...chain.layers.map(({ service }) => service)] : [];
}

function children(index: GraphIndex, id: string): string[] {
  return membershipOf(index, id)?.family.members.flatMap((member) => (member.parent === id ? member.id : [])) ?? [];
}

function otherNames(index: GraphIndex, id: string): string[] {
  return aliasesOf(index, id).flatMap((alias) => (isInnerId(index, alias.id) ? [] : alias.id));
}

interface Relation {
  title: string;
  /** The kind of edge that it follows, where that is no dependency. */
  kind?: Edge['kind'];
  of(index: GraphIndex, id: string, view: View): string[];
}

/** Every way in which a card of the Board can grow. */
export const RELATIONS = {
  users: { title: 'Used by', of: users },
  needs: { title: 'Needs', of: needs },
  layers: { title: 'Decoration', kind: 'decorates', of: layers },
  target: { title: 'Leads to', kind: 'alias', of: (index, id) => index.aliasPath(id) },
  aliases: { title: 'Aliases', kind: 'alias', of: otherNames },
  parents: { title: 'Parents', kind: 'parent', of: ancestorsOf },
  children: { title: 'Children', kind: 'parent', of: children },
} satisfies Record<string, Relation>;

export interface Growth {
  title: string;
  /** What it would add, the app's own first. */
  ids: string[];
  /** How many more it would add with no filter on. */
  filtered: number;
}

/** What each relation of some cards would add to those that are pinned. */
export function growthOf(
  { index, view, visible }: LensInput,
  cards: readonly string[],
  pinned: ReadonlyMap<string, unknown>,
): Growth[] {
  const isOwn = (id: string): number => Number(index.nodes.get(id)?.provider === 'app');
  return Object.values<Relation>(RELATIONS).map(({ title, kind, of }) => {
    const related = kind && !follows(view, kind) ? [] : cards.flatMap((id) => of(index, id, view));
    const fresh = [...new Set(related)].filter((id) => !pinned.has(id) && index.nodes.has(id));
    const ids = fresh.filter((id) => visible.has(id)).sort((a, b) => isOwn(b) - isOwn(a));
    return { title, ids, filtered: fresh.length - ids.length };
  });
}
