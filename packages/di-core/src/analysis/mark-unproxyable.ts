import type { Compilation } from '../compiler/compilation.ts';
import { refusesProxy } from '../compiler/lazy-proxies.ts';
import type { Graph } from '../graph/types.ts';

/** Marks the services in a refused cycle that `lazy` would not help, so that nobody advises it. */
export function markUnproxyable({ nodes, diagnostics }: Graph, finished: Compilation): void {
  const inCycles = new Set(diagnostics.flatMap(({ code, ids = [] }) => (code === 'circular-reference' ? ids : [])));
  for (const [at, node] of inCycles.size > 0 ? nodes.entries() : []) {
    // The next graph may share the node.
    if (inCycles.has(node.id) && refusesProxy(finished, node.class)) nodes[at] = { ...node, cannotBeLazy: true };
  }
}
