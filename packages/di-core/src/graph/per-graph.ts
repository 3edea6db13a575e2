import type { GraphIndex } from './graph-index.ts';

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
