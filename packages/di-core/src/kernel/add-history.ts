import type { Graph } from '../graph/types.ts';
import type { KernelReading } from './read-answer.ts';

/** Adds what only the kernel knows to the graph of its container. */
export function addHistory(graph: Graph, { passes, histories, lateNames }: KernelReading): void {
  graph.passes = passes;
  for (const node of graph.nodes) node.history = histories?.get(node.id);
  for (const { listeners } of graph.events ?? [])
    for (const listener of listeners) listener.service = lateNames?.get(listener.service) ?? listener.service;
}
