import type { Diagnostic, Graph } from '../types.ts';
import { movedLayers, type Ranked } from './moved-layers.ts';
import type { StableNames } from './stable-names.ts';
import type { ChainDiff, Consequence } from './types.ts';

/** What the changes do to the running container, the gravest first. */
export function findConsequences(earlier: StableNames, later: StableNames, chains: ChainDiff[]): Consequence[] {
  const [before, after] = [earlier.index.graph, later.index.graph];
  // A part of a container lacks services and problems that the whole has.
  const isWhole = [before, after].every(({ snapshot }) => snapshot?.scope !== 'view');
  const problems = isWhole ? problemsOnlyIn(after, before) : [];
  const raised = (severity: Diagnostic['severity']): Consequence[] =>
    problems.filter((it) => it.severity === severity).map((problem) => ({ kind: 'new-problem', problem }));
  const solved = isWhole ? problemsOnlyIn(before, after).filter(({ severity }) => severity === 'error') : [];
  return [
    ...(isWhole ? dangling(earlier, later) : []),
    ...raised('error'),
    ...chains.flatMap(({ id, before, after }) => overtakings({ of: 'chain', name: id }, before, after)),
    ...listenerOvertakings(earlier, later),
    ...raised('warning'),
    ...solved.map((problem): Consequence => ({ kind: 'solved-problem', problem })),
  ];
}

/** The ids that are gone, though something still needs them. */
function dangling(earlier: StableNames, later: StableNames): Consequence[] {
  const isDeclared = (kind: string | undefined): boolean => kind === 'service' || kind === 'alias';
  return later.index.graph.nodes.flatMap(({ id, kind, declaredId = id }): Consequence[] => {
    if (isDeclared(kind) || !isDeclared(earlier.index.declaredAs(declaredId)?.kind)) return [];
    const needs = later.index.edgesTo(id).filter(({ optional }) => !optional);
    const consumers = [...new Set(needs.map(({ from }) => later.nameOf(from)))].sort();
    return consumers.length > 0 ? [{ kind: 'dangling', id: declaredId, consumers }] : [];
  });
}

function listenerOvertakings(earlier: StableNames, later: StableNames): Consequence[] {
  const orders = (names: StableNames): Map<string, Ranked[]> =>
    new Map(
      names.index.graph.events?.map(({ name, dispatcher, listeners }) => {
        // The place of one whose priority is unknown is a guess.
        const placed = listeners.filter(({ priority }) => priority !== null);
        const members = placed.map(({ service, method, priority }) => ({
          id: `${names.nameOf(service)}::${method}`,
          priority,
        }));
        // One that is registered twice counts where it first runs.
        const distinct = members.filter(({ id }, at) => members.findIndex((other) => other.id === id) === at);
        return [dispatcher === undefined ? name : `${name} on ${dispatcher}`, distinct];
      }),
    );
  const before = orders(earlier);
  return [...orders(later)].flatMap(([name, after]) =>
    overtakings({ of: 'event', name }, before.get(name) ?? [], after),
  );
}

/** For each member that has moved: those that it has passed, in either direction. */
function overtakings(where: { of: 'chain' | 'event'; name: string }, before: Ranked[], after: Ranked[]): Consequence[] {
  const places = new Map(before.map(({ id }, place) => [id, place]));
  const order = after.map(({ id }) => id).filter((id) => places.has(id));
  const placeOf = (id: string): number => places.get(id) ?? 0;
  const moved = movedLayers(before, after);
  return order.flatMap((id, at): Consequence[] => {
    if (!moved.has(id)) return [];
    const passed = order.slice(at + 1).filter((other) => placeOf(other) < placeOf(id));
    // Where both have moved, the one in front tells of it.
    const passing = order.slice(0, at).filter((other) => placeOf(other) > placeOf(id) && !moved.has(other));
    return [
      ...(passed.length > 0 ? [{ kind: 'runs-before' as const, ...where, id, others: passed }] : []),
      ...(passing.length > 0 ? [{ kind: 'runs-after' as const, ...where, id, others: passing }] : []),
    ];
  });
}

/** A problem that has only moved is the same one. */
function problemsOnlyIn(graph: Graph, other: Graph): Diagnostic[] {
  const known = new Map<string, number>();
  for (const key of other.diagnostics.map(keyOf)) known.set(key, (known.get(key) ?? 0) + 1);
  return graph.diagnostics.filter((problem) => {
    const count = known.get(keyOf(problem)) ?? 0;
    known.set(keyOf(problem), count - 1);
    return count <= 0;
  });
}

/** Numbers are lines and counts. A problem with no id has only its file to tell it from a like one. */
function keyOf({ severity, code, message, ids = [], source }: Diagnostic): string {
  return JSON.stringify([severity, code, message.replace(/\b\d+\b/g, ''), ids[0] ?? source?.file]);
}
