import type { LoadContext } from '../config/context.ts';
import type { Graph, GraphNode } from '../graph/types.ts';
import { locateRegistrations } from './locate-registrations.ts';
import type { KernelReading } from './read-answer.ts';

/** Adds what only the kernel knows to the graph of its container. */
export function addHistory(
  graph: Graph,
  { record, passes, histories, lateNames }: KernelReading,
  context: LoadContext,
): void {
  graph.passes = passes;
  // Where we have applied the decorators ourselves, the kernel knew only the ids that were declared.
  const reportedId = ({ id, declaredId, origins }: GraphNode): string | undefined =>
    record?.kernel?.isDecorated ? id : origins?.target?.kind === 'decoration' ? undefined : (declaredId ?? id);
  for (const node of graph.nodes) node.history = histories?.get(reportedId(node) ?? '');
  locateRegistrations(graph, context);
  for (const { listeners } of graph.events ?? [])
    for (const listener of listeners) listener.service = lateNames?.get(listener.service) ?? listener.service;
}
