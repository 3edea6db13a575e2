import { type Graph, GraphIndex, savedChanges } from '@di-explorer/core/graph';
import { type Session, useSession } from './session.ts';

/** What the session becomes when a graph of its project arrives. */
export function receiveGraph(shown: GraphIndex | undefined, graph: Graph, settled?: GraphIndex): Partial<Session> {
  if (shown?.graph === graph) return { held: undefined };
  const index = shown?.next(graph) ?? new GraphIndex(graph);
  const isPending = ({ project }: Graph): boolean => project.kernel?.status === 'pending';
  if (!shown) return { index };

  // A half-typed file drops all of its services, so the last good picture says more than the new one.
  const syntaxErrors = ({ diagnostics }: Graph): Graph['diagnostics'] =>
    diagnostics.filter(({ code }) => code === 'syntax-error');
  const alreadyBroken = new Set(syntaxErrors(shown.graph).map(({ source }) => source?.file));
  const errors = syntaxErrors(graph).filter(({ source }) => !alreadyBroken.has(source?.file));
  if (errors.length > 0) return { held: { index, errors } };

  const base = isPending(shown.graph) ? settled : shown;
  return {
    index,
    held: undefined,
    settled: isPending(graph) ? base : undefined,
    changes: base && savedChanges(base, index),
  };
}

/** Shows the graph that was held back, broken as it is. */
export function showHeldGraph(): void {
  const { index, held } = useSession.getState();
  if (index && held)
    useSession.setState({ index: held.index, held: undefined, changes: savedChanges(index, held.index) });
}
