import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import { parameterUses, usersOfParameter } from '../../query/parameters.ts';
import { hasDump } from '../../query/unknowns.ts';
import type { Parameter } from '../../types.ts';
import type { LensInput } from '../lens.ts';
import { nameFilter } from '../named.ts';

export const parametersOf = perGraph(parameterUses);

const withUsers = perGraph((index: GraphIndex) => {
  const uses = parametersOf(index);
  return [...uses].map(([name, { parameter }]) => ({
    parameter,
    users: [...new Set(usersOfParameter(uses, name).map(({ id }) => id))],
  }));
});

/** The parameters that pass the filters, each with the number of its users that do. A dump hides most users. */
export function parametersInView(input: LensInput): (Parameter & { ids: string[]; count?: number })[] {
  const { visibleFor, keepsEmpty } = nameFilter(input);
  return withUsers(input.index).flatMap(({ parameter, users }) => {
    const visible = visibleFor(parameter.name);
    const ids = users.filter((id) => visible.has(id));
    const count = ids.length;
    const isUnknown = users.length === 0 && hasDump(input.index.graph);
    return count > 0 || keepsEmpty(parameter.name) ? [{ count: isUnknown ? undefined : count, ids, ...parameter }] : [];
  });
}
