import type { GraphNode } from '../types.ts';

export type Visibility = 'public' | 'private';

/** `undefined` where it is unknown: for an id from outside the input, also once decoration has made it an alias. */
export function visibilityOf(node: GraphNode | undefined): Visibility | undefined {
  const isKnown = node?.kind === 'service' || (node?.kind === 'alias' && !node.incomplete);
  if (!isKnown) return undefined;
  return node.public ? 'public' : 'private';
}
