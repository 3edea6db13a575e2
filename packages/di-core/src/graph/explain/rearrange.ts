import type { ExplainedChain, ExplainedLayer } from './chain.ts';

export interface PredictedLayer {
  /** Left out for the new decorator. */
  layer?: ExplainedLayer;
  priority: number | null;
}

/** The whole chain once the decorators of one id stand in a new order. Each takes along the layers that decorate it. */
export function rearrange(
  { layers }: ExplainedChain,
  group: readonly ExplainedLayer[],
  order: readonly PredictedLayer[],
): PredictedLayer[] {
  const unchanged = layers.map((layer) => ({ layer, priority: layer.priority }));
  const start = group[0] ? wrapperStart(layers, group[0]) : 0;
  const wrappers = new Map<ExplainedLayer | undefined, PredictedLayer[]>(
    group.map((layer, place) => [layer, unchanged.slice(group[place - 1]?.position ?? start, layer.position - 1)]),
  );
  return [
    ...unchanged.slice(0, start),
    ...order.flatMap((predicted) => [...(wrappers.get(predicted.layer) ?? []), predicted]),
    ...unchanged.slice(group.at(-1)?.position),
  ];
}

/** The index of the outermost layer that decorates this one, directly or not; else of the layer itself. */
function wrapperStart(layers: readonly ExplainedLayer[], layer: ExplainedLayer): number {
  const names = new Set<string | undefined>([layer.name]);
  let start = layer.position - 1;
  for (let outer = layers[start - 1]; outer && names.has(outer.decorates); outer = layers[start - 1]) {
    names.add(outer.name);
    start--;
  }
  return start;
}
