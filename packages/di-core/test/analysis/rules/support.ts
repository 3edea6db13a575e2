import type { Graph } from '../../../src/graph/index.ts';

/** The problems with this code, each as its message and its hint. */
export function findings(graph: Graph, code: string): string[] {
  return graph.diagnostics.filter((it) => it.code === code).map(({ message, hint }) => `${message} ${hint}`);
}
