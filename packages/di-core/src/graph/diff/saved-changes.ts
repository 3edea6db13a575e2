import { namedOwner } from '../explain/names.ts';
import type { GraphIndex } from '../graph-index.ts';
import { diffServices } from './diff-services.ts';
import { StableNames } from './stable-names.ts';

export type Change = 'added' | 'changed' | 'removed';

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

/**
 * The services that a save changed, by the rules of a diff: what decoration renames or passes along is no change.
 * Only the nodes that differ at all are spelled out, so it is quick enough for every save.
 */
export function savedChanges(before: GraphIndex, after: GraphIndex): Map<string, Change> {
  const differing = [
    ...after.graph.nodes.filter((node) => !sameButForPositions(before.nodes.get(node.id), node)),
    ...before.graph.nodes.filter(({ id }) => !after.nodes.has(id)),
  ];
  if (differing.length === 0) return new Map();
  const [earlier, later] = [new StableNames(before, false), new StableNames(after, false)];
  const suspects = differing.flatMap(({ id }) =>
    [earlier, later].flatMap((names) => [names.nameOf(id), names.nameOf(namedOwner(names.index, id))]),
  );
  const { added, removed, ...others } = diffServices(earlier, later, 'kept', new Set(suspects));
  return new Map([
    ...added.map(({ node }): [string, Change] => [node, 'added']),
    ...Object.values(others).flatMap((list) => list.map(({ node }): [string, Change] => [node, 'changed'])),
    // What was removed goes by its declared id, since another may have taken its `.inner` one.
    ...removed.map(({ id }): [string, Change] => [id, 'removed']),
  ]);
}
