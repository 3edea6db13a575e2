import type { ExplainedChain } from './chain.ts';
import type { Prediction } from './what-if.ts';

/** Whether a chain has changed into the order that was predicted for it. A new decorator may have any name. */
export function hasComeTrue({ order, changes, added }: Prediction, { layers }: ExplainedChain): boolean {
  if ((changes.length === 0 && !added) || order.length !== layers.length) return false;
  const known = new Set(order.map(({ layer }) => layer?.name));
  const hasOrder = order.every(({ layer }, at) =>
    layer ? layer.name === layers[at]?.name : !known.has(layers[at]?.name),
  );
  // A new priority may leave the order as it was.
  return (
    hasOrder &&
    (added !== undefined ||
      order.some(({ layer }, at) => layer?.priority !== layers[at]?.priority || layer?.position !== at + 1))
  );
}
