import { type GraphIndex, hasDump, type Parameter, parameterUses, usersOfParameter } from '@di-explorer/core/graph';
import { perGraph } from '../../state/per-graph.ts';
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
export function parametersInView(input: LensInput): (Parameter & { count?: number })[] {
  const { visibleFor, keepsEmpty } = nameFilter(input);
  return withUsers(input.index).flatMap(({ parameter, users }) => {
    const visible = visibleFor(parameter.name);
    const count = users.filter((id) => visible.has(id)).length;
    const isUnknown = users.length === 0 && hasDump(input.index.graph);
    return count > 0 || keepsEmpty(parameter.name) ? [{ count: isUnknown ? undefined : count, ...parameter }] : [];
  });
}
