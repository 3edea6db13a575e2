import { plural } from '../../model/plural.ts';
import type { ExplainedChain } from '../explain/chain.ts';
import type { GraphIndex } from '../graph-index.ts';

/** Says how many users of a service a snapshot of one view has left out, if any. */
export function omittedUsersText(index: GraphIndex, id: string): string | undefined {
  const count = index.nodes.get(index.resolve(id))?.omittedUsers;
  return count ? `${plural(count, 'user')} left out of this snapshot` : undefined;
}

/** The services that enter a chain at its top, with those that a snapshot has left out. */
export function countCallers({ layers: [top] }: ExplainedChain): number {
  return (top?.callers.length ?? 0) + (top?.node?.omittedUsers ?? 0);
}
