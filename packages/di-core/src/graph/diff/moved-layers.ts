import type { LayerDiff } from './types.ts';

/** A layer, or a listener. */
export type Ranked = Pick<LayerDiff, 'id' | 'priority'>;

/**
 * The layers to blame for a new order. When two swap, either could be said to have moved, so one whose priority
 * changed is blamed first, and then as few of the others as possible.
 */
export function movedLayers(before: readonly Ranked[], after: readonly Ranked[]): Set<string> {
  const earlier = new Map(before.map((layer, place) => [layer.id, { place, priority: layer.priority }]));
  const common = after.flatMap(({ id, priority }) => {
    const was = earlier.get(id);
    return was ? { id, place: was.place, isRenumbered: was.priority !== priority } : [];
  });

  const stayed = longestRising(common.filter((layer) => !layer.isRenumbered));
  const lowestFrom = common.map(({ place }) => place);
  for (let at = lowestFrom.length - 2; at >= 0; at--) {
    lowestFrom[at] = Math.min(lowestFrom[at] ?? 0, lowestFrom[at + 1] ?? 0);
  }
  let highest = -1;
  const moved = common.filter((layer, at) => {
    highest = Math.max(highest, layer.place);
    const passedAnother = highest > layer.place || lowestFrom[at] !== layer.place;
    return passedAnother && !stayed.has(layer);
  });
  return new Set(moved.map(({ id }) => id));
}

/** The longest run, not necessarily adjacent, whose places rise. */
function longestRising<T extends { place: number }>(layers: readonly T[]): Set<T> {
  const ends: T[] = [];
  const previous = new Map<T, T | undefined>();
  for (const layer of layers) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle]?.place ?? 0) < layer.place) low = middle + 1;
      else high = middle;
    }
    previous.set(layer, ends[low - 1]);
    ends[low] = layer;
  }
  const run = new Set<T>();
  for (let layer = ends.at(-1); layer; layer = previous.get(layer)) run.add(layer);
  return run;
}
