import { type GraphIndex, namedOwner, usesOf } from '@di-explorer/core/graph';

/** The services that are given a deprecated service, or that come through a deprecated alias. */
export function deprecatedUsers(index: GraphIndex, id: string): string[] {
  return [...new Set(usesOf(index, id).map((edge) => namedOwner(index, edge.from)))];
}
