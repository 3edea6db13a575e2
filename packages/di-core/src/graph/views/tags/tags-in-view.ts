import { perGraph } from '../../per-graph.ts';
import { type TagUse, tagUses } from '../../query/tags.ts';
import type { LensInput } from '../lens.ts';
import { nameFilter } from '../named.ts';

export const tagsOf = perGraph(tagUses);

/** The tags that pass the filters, each with the number of its members that do. */
export function tagsInView(input: LensInput): (TagUse & { count: number })[] {
  const { visibleFor, keepsEmpty } = nameFilter(input);
  return [...tagsOf(input.index).values()].flatMap((use) => {
    const visible = visibleFor(use.name);
    const count = use.members.filter(({ id }) => visible.has(id)).length;
    return count > 0 || keepsEmpty(use.name) ? [{ ...use, count }] : [];
  });
}
