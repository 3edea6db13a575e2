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
