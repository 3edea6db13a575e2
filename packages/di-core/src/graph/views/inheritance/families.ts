import { type Family, familiesOf } from '../../explain/family.ts';
import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import type { LensInput } from '../lens.ts';
import { subjectOf } from '../view.ts';

export const allFamilies = perGraph(familiesOf);

const familyByMember = perGraph(
  (index: GraphIndex) =>
    new Map(allFamilies(index).flatMap((family) => family.members.map(({ id }) => [id, family] as const))),
);

export interface Membership {
  /** The compiled id. */
  id: string;
  family: Family;
}

/** A decorated id stands for the definition that was declared under it, and an alias for its end. */
export function membershipOf(index: GraphIndex, id: string | undefined): Membership | undefined {
  const candidates = id === undefined ? [] : [id, index.declaredAs(id)?.id ?? id, index.resolve(id)];
  for (const candidate of candidates) {
    const family = familyByMember(index).get(candidate);
    if (family) return { id: candidate, family };
  }
  return undefined;
}

export function shownMember({ index, view }: LensInput): Membership | undefined {
  return membershipOf(index, subjectOf(view));
}
