import type { ExplainedLayer } from '../../explain/chain.ts';

/** What stands in the place of a layer's priority. */
export function priorityText({ role, priority }: Pick<ExplainedLayer, 'role' | 'priority'>): string {
  if (role === 'original') return 'original';
  return role === 'stacked' ? 'stack' : String(priority ?? 'unknown');
}

/** The same where a name needs the room. */
export function shortPriorityText(layer: Pick<ExplainedLayer, 'role' | 'priority'>): string {
  return priorityText(layer).replace('unknown', '?');
}

export interface Ranked {
  layers: readonly { priority: number | null }[];
}

/** The last layer is the original, which has none. */
export function hasUnknownPriority({ layers }: Ranked): boolean {
  return layers.slice(0, -1).some(({ priority }) => priority === null);
}
