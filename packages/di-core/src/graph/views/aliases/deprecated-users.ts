import { usesOf } from '../../explain/aliases.ts';
import { namedOwner } from '../../explain/names.ts';
import type { GraphIndex } from '../../graph-index.ts';

/** The services that are given a deprecated service, or that come through a deprecated alias. */
export function deprecatedUsers(index: GraphIndex, id: string): string[] {
  return [...new Set(usesOf(index, id).map((edge) => namedOwner(index, edge.from)))];
}
