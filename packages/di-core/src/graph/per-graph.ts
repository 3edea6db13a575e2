import type { GraphIndex } from './graph-index.ts';
import { listChanges, placesBefore } from './list-changes.ts';
import type { GraphNode } from './types.ts';

/** Remembers, for each graph, the last result of a function. The other arguments are compared as JSON. */
export function perGraph<Args extends unknown[], Result>(
  compute: (index: GraphIndex, ...args: Args) => Result,
): (index: GraphIndex, ...args: Args) => Result {
  const latest = new WeakMap<GraphIndex, { key: string; result: Result }>();
  return (index, ...args) => {
    const key = JSON.stringify(args);
    const last = latest.get(index);
    if (last?.key === key) return last.result;
    const result = compute(index, ...args);
    latest.set(index, { key, result });
    return result;
  };
}

/** Gives a row for each node of a graph, in their order. A node that a patch left as it was keeps its row. */
export function perNode<Row>(rowOf: (node: GraphNode) => Row): (index: GraphIndex) => readonly Row[] {
  const latest = new WeakMap<object, { nodes: readonly GraphNode[]; rows: Row[] }>();
  return ({ graph: { nodes }, lineage }) => {
    const last = latest.get(lineage) ?? { nodes: [], rows: [] };
    if (last.nodes === nodes) return last.rows;
    const places = placesBefore(last.nodes, nodes);
    const rows = nodes.map((node, at) => {
      const place = places[at] as number;
      return place < 0 ? rowOf(node) : (last.rows[place] as Row);
    });
    latest.set(lineage, { nodes, rows });
    return rows;
  };
}

/** As `perNode`, but sorted. No two rows may compare as equal: their order would depend on the graphs before. */
export function sortedPerNode<Row>(
  rowOf: (node: GraphNode) => Row,
  compare: (a: Row, b: Row) => number,
): (index: GraphIndex) => readonly Row[] {
  const rowsOf = perNode(rowOf);
  const latest = new WeakMap<object, { rows: readonly Row[]; sorted: Row[] }>();
  return (index) => {
    const rows = rowsOf(index);
    const last = latest.get(index.lineage) ?? { rows: [], sorted: [] };
    if (last.rows === rows) return last.sorted;
    const { gone, added } = listChanges(last.rows, rows);
    const isGone = new Set(gone);
    // Sorting takes one pass over the part that is in order already.
    const sorted = last.sorted
      .filter((row) => !isGone.has(row))
      .concat(added)
      .sort(compare);
    latest.set(index.lineage, { rows, sorted });
    return sorted;
  };
}
