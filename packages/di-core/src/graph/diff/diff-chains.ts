import { movedLayers } from './moved-layers.ts';
import type { StableNames } from './stable-names.ts';
import type { ChainDiff, LayerDiff } from './types.ts';

export function diffChains(before: StableNames, after: StableNames): ChainDiff[] {
  const ids = new Set([before, after].flatMap(({ index }) => index.graph.chains.map(({ id }) => id)));
  const chains = [...ids].sort().flatMap((id) => diffChain(id, before, after) ?? []);
  const isReordered = ({ change }: ChainDiff): number => Number(change === 'reordered');
  return chains.sort((a, b) => isReordered(b) - isReordered(a));
}

function diffChain(id: string, earlier: StableNames, later: StableNames): ChainDiff | undefined {
  const [before, after] = [layersOf(id, earlier), layersOf(id, later)];
  const moved = movedLayers(before, after);
  const mark = (layers: LayerDiff[], others: LayerDiff[], alone: LayerDiff['change']): void => {
    const onOtherSide = new Set(others.map((layer) => layer.id));
    for (const layer of layers) {
      if (!onOtherSide.has(layer.id)) layer.change = alone;
      else if (moved.has(layer.id)) layer.change = 'moved';
    }
  };
  mark(before, after, 'removed');
  mark(after, before, 'added');
  if (![...before, ...after].some((layer) => layer.change)) return undefined;

  if (!earlier.index.chain(id)) return { id, change: 'added', before, after };
  if (!later.index.chain(id)) return { id, change: 'removed', before, after };
  return { id, change: moved.size > 0 ? 'reordered' : 'layers', before, after };
}

/** What a caller of the id goes through, also on the side where nothing decorates it. */
function layersOf(id: string, names: StableNames): LayerDiff[] {
  const { index } = names;
  const end = index.resolve(id);
  const chain = index.chain(id) ?? index.chainsThrough(end).find(({ layers }) => layers[0]?.service === end);
  const layers = chain?.layers ?? (index.nodes.has(end) ? [{ service: end, priority: null }] : []);
  return layers.map(({ service, priority }, place) => ({
    id: names.nameOf(service),
    node: service,
    class: index.nodes.get(service)?.class ?? undefined,
    priority,
    original: (place === layers.length - 1 && priority === null) || undefined,
  }));
}
