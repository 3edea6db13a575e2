import type { LoadContext } from '../config/context.ts';
import type { Graph } from '../graph/types.ts';
import { locateRegistrations } from './locate-registrations.ts';
import type { KernelReading } from './read-answer.ts';

/** Adds what only the kernel knows to the graph of its container. */
export function addHistory(graph: Graph, { passes, histories, lateNames }: KernelReading, context: LoadContext): void {
  graph.passes = passes;
  for (const node of graph.nodes) node.history = histories?.get(node.id);
  locateRegistrations(graph, context);
  for (const { listeners } of graph.events ?? [])
    for (const listener of listeners) listener.service = lateNames?.get(listener.service) ?? listener.service;
}
