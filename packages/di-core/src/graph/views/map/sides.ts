import { groupBy } from '../../../model/group-by.ts';

const SWEEPS = 4;

/**
 * Where each group stands across its layer, from -1 at the left to 1. Each moves towards those that it is most linked
 * to, so that few of the drawn links cross. Where nothing decides, the first groups, which are the largest, are in the middle.
 */
export function sidesOf(weights: readonly (readonly number[])[], layers: readonly number[]): number[] {
  const groups = layers.map((_, at) => at);
  const rows = [...groupBy(groups, (at) => layers[at] ?? 0)].sort(([a], [b]) => b - a).map(([, row]) => row);
  const mainLinks = groups.flatMap((from) => {
    const weightOf = (to: number): number => ((layers[to] ?? 0) > (layers[from] ?? 0) ? (weights[from]?.[to] ?? 0) : 0);
    const to = groups.reduce((best, other) => (weightOf(other) > weightOf(best) ? other : best), from);
    return to === from ? [] : { from, to };
  });
  const linked = groups.map((at) => mainLinks.flatMap(({ from, to }) => (from === at ? to : to === at ? from : [])));

  const sides = groups.map(() => 0);
  function spread(row: readonly number[], wanted: (group: number, place: number) => number): void {
    const ordered = row.map((group, place) => ({ group, at: wanted(group, place) })).sort((a, b) => a.at - b.at);
    for (const [place, { group }] of ordered.entries()) sides[group] = (2 * place + 1) / row.length - 1;
  }
  function amongLinked(group: number): number {
    const others = linked[group] ?? [];
    return others.length === 0
      ? (sides[group] ?? 0)
      : others.reduce((sum, other) => sum + (sides[other] ?? 0), 0) / others.length;
  }

  for (const row of rows) spread(row, (_, place) => (place % 2 === 0 ? -place : place));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const row of sweep % 2 === 0 ? rows.toReversed() : rows) spread(row, amongLinked);
  }
  return sides;
}
