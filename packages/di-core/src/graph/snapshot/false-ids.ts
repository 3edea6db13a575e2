import type { Graph, Value } from '../types.ts';

/** Letters, digits and the signs of classes, named aliases, union types and TypeScript modules. */
const ID_SHAPE = /^(?:[\p{L}\p{N}_.\\:|&()/-]+|[\w@./:-]+#[\w$.<>#@/,[\] |-]+)(?: \$\w+)?$/u;

/**
 * A password that starts with '@' reads as a reference, and so becomes an id. These are the ids that nothing declares,
 * and that stand in a parameter or do not look like an id.
 */
function falseIdsOf({ nodes, parameters }: Graph): string[] {
  const declared = new Set(nodes.flatMap(({ id, kind }) => (kind === 'service' || kind === 'alias' ? id : [])));
  const misshapen = nodes.flatMap(({ id }) => (ID_SHAPE.test(id) ? [] : id));
  const inParameters = parameters.flatMap(({ value }) => referencesIn(value));
  return [...new Set([...inParameters, ...misshapen])].filter((id) => id !== '' && !declared.has(id));
}

function referencesIn(value: Value): string[] {
  if (value === null || typeof value !== 'object') return [];
  if (value.kind === 'reference') return [value.id];
  return 'items' in value ? value.items.flatMap((item) => referencesIn(item.value)) : [];
}

const ID_FIELDS = new Set(['id', 'ids', 'key', 'to', 'target', 'parent', 'service', 'declaredId']);

/** The graph with each false id replaced by a numbered stand-in, so that its edges still join. */
export function withoutFalseIds(graph: Graph): Graph {
  const standIns = new Map(falseIdsOf(graph).map((id, position) => [id, `(withheld ${position + 1})`]));
  if (standIns.size === 0) return graph;
  const rename = (id: unknown): unknown => (typeof id === 'string' ? (standIns.get(id) ?? id) : id);
  const unquote = (sentence: string): string =>
    [...standIns].reduce((text, [id, standIn]) => text.replaceAll(`"${id}"`, `"${standIn}"`), sentence);
  return JSON.parse(JSON.stringify(graph), (field, value) => {
    if (ID_FIELDS.has(field)) return Array.isArray(value) ? value.map(rename) : rename(value);
    return (field === 'message' || field === 'hint') && typeof value === 'string' ? unquote(value) : value;
  });
}
