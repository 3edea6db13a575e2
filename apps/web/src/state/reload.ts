import { type Graph, GraphIndex, type GraphNode } from '@di-explorer/core/graph';
import type { Change } from '@di-explorer/core/views';
import { type Session, useSession } from './session.ts';

/** Editing a file moves every line below the edit, and a new pass those after it, which changes no service. */
const POSITIONS = new Set(['line', 'column', 'order', 'pass']);

function sameButForPositions(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => POSITIONS.has(key) || sameButForPositions(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

function changesBetween(before: GraphIndex, after: GraphIndex): Map<string, Change> {
  const changes = new Map<string, Change>();
  for (const [id, node] of after.nodes) {
    const old: GraphNode | undefined = before.nodes.get(id);
    if (!old) changes.set(id, 'added');
    else if (!sameButForPositions(old, node)) changes.set(id, 'changed');
  }
  for (const id of before.nodes.keys()) if (!after.nodes.has(id)) changes.set(id, 'removed');
  return changes;
}

/** What the session becomes when a graph of its project arrives. */
export function receiveGraph(shown: GraphIndex | undefined, graph: Graph, settled?: GraphIndex): Partial<Session> {
  if (shown?.graph === graph) return { held: undefined };
  const index = new GraphIndex(graph);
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
    changes: base && changesBetween(base, index),
  };
}

/** Shows the graph that was held back, broken as it is. */
export function showHeldGraph(): void {
  const { index, held } = useSession.getState();
  if (index && held)
    useSession.setState({ index: held.index, held: undefined, changes: changesBetween(index, held.index) });
}
