/** Past this many layers, neighbours that fit one row together are joined. */
const FEW_LAYERS = 5;
const ROW = 5;
/** A link that carries less of a group's references than this says nothing about where the group stands. */
const TELLING_SHARE = 0.08;

/**
 * The layer of each of some groups, from 0 at the top, such that a group stands above those that it is built on.
 * `weights[a][b]` counts the references from a to b. Where two groups need each other, the heavier way decides.
 */
export function layersOf(weights: readonly (readonly number[])[]): number[] {
  const groups = weights.map((_, at) => at);
  const between = (from: number, to: number): number => (from === to ? 0 : (weights[from]?.[to] ?? 0));
  const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
  const needs = groups.map((from) => total(groups.map((to) => between(from, to))));
  const links = groups
    .flatMap((from) => groups.map((to) => ({ from, to, net: between(from, to) - between(to, from) })))
    .filter(({ from, net }) => net > 0 && net >= TELLING_SHARE * (needs[from] ?? 0))
    .sort((a, b) => b.net - a.net);

  // The heaviest links go in first, and one that would close a circle stays out.
  const above = groups.map(() => new Set<number>());
  for (const { from, to } of links) {
    if (above[from]?.has(to)) continue;
    const raised = [from, ...(above[from] ?? [])];
    for (const [group, over] of above.entries()) {
      if (group === to || over.has(to)) for (const other of raised) over.add(other);
    }
  }
  // Each stands directly on the highest that it needs, so that most links join neighbouring layers.
  const heights = groups.map(() => 0);
  for (const group of groups.toSorted((a, b) => (above[b]?.size ?? 0) - (above[a]?.size ?? 0))) {
    const next = (heights[group] ?? 0) + 1;
    for (const other of above[group] ?? []) heights[other] = Math.max(heights[other] ?? 0, next);
  }
  const top = Math.max(...heights);
  return joinThin(heights.map((height) => top - height));
}

/** A long run of layers with a group or two each would fill screens. The thinnest pair is joined first. */
function joinThin(layers: number[]): number[] {
  const sizes = Array.from(new Set(layers), (_, layer) => layers.filter((other) => other === layer).length);
  const pairs = sizes.slice(1).map((size, upper) => size + (sizes[upper] ?? 0));
  const thinnest = Math.min(...pairs);
  if (sizes.length <= FEW_LAYERS || thinnest > ROW) return layers;
  const upper = pairs.indexOf(thinnest);
  return joinThin(layers.map((layer) => (layer > upper ? layer - 1 : layer)));
}
