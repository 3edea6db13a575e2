import type { GraphIndex } from '../graph-index.ts';
import { perGraph } from '../per-graph.ts';

const SUFFIX = '.inner';

const decoratorsByInnerId = perGraph(
  ({ graph }: GraphIndex) =>
    new Map(
      graph.nodes.filter(({ decorates }) => decorates?.innerId).map(({ id, decorates }) => [decorates?.innerId, id]),
    ),
);

/** The compiled id of the decorator that receives its next layer under this id. */
export function innerIdOwner(index: GraphIndex, id: string): string | undefined {
  const stated = decoratorsByInnerId(index).get(id);
  if (stated !== undefined || !id.endsWith(SUFFIX)) return stated;
  // A dump does not always record the inner id, which then has Symfony's default name.
  const name = id.slice(0, -SUFFIX.length);
  return index.declaredAs(name)?.id ?? name;
}

/** Whether decoration made this id, as `<decorator>.inner` or under a `decoration_inner_name`. */
export function isInnerId(index: GraphIndex, id: string): boolean {
  return innerIdOwner(index, id) !== undefined;
}
