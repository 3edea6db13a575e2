import { type Family, familiesOf, type GraphIndex } from '@di-explorer/core/graph';
import { perGraph } from '../../state/per-graph.ts';
import { subjectOf } from '../../state/view.ts';
import type { LensInput } from '../lens.ts';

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
