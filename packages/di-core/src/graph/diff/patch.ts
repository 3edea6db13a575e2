import { isSameData } from '../../model/same-data.ts';
import type { Graph } from '../types.ts';

/** A part of a list: a run of the earlier list's items, or new ones. */
type Segment = [start: number, count: number] | { items: unknown[] };

/** Turns one graph into the next. It lists every field of the next, in order. */
export interface GraphPatch {
  format: 'di-explorer-patch';
  fields: Record<string, 'same' | { value: unknown } | { segments: Segment[] }>;
}

/** An item is looked for this far ahead, which finds it after a small deletion without an index of the whole list. */
const NEARBY = 16;

/** `undefined` where the graphs are equal. */
export function patchBetween(before: Graph, after: Graph): GraphPatch | undefined {
  const earlier = new Map<string, unknown>(Object.entries(before).filter(([, value]) => value !== undefined));
  const fields: GraphPatch['fields'] = {};
  for (const [name, value] of Object.entries(after)) {
    if (value !== undefined) fields[name] = fieldPatch(earlier.get(name), value);
  }
  const changes = Object.values(fields);
  const isSame = changes.length === earlier.size && changes.every((change) => change === 'same');
  return isSame ? undefined : { format: 'di-explorer-patch', fields };
}

/** The next graph. It shares every unchanged field, node and edge with the earlier one. */
export function applyPatch(before: Graph, { fields }: GraphPatch): Graph {
  const earlier = new Map<string, unknown>(Object.entries(before));
  const entries = Object.entries(fields).map(([name, change]) => {
    if (change === 'same') return [name, earlier.get(name)];
    if ('value' in change) return [name, change.value];
    const list = earlier.get(name) as unknown[];
    const parts = change.segments.map((it) => (Array.isArray(it) ? list.slice(it[0], it[0] + it[1]) : it.items));
    return [name, parts.flat()];
  });
  return Object.fromEntries(entries);
}

function fieldPatch(before: unknown, after: unknown): GraphPatch['fields'][string] {
  if (!Array.isArray(before) || !Array.isArray(after) || after.length === 0) {
    return isSameData(before, after) ? 'same' : { value: after };
  }
  const segments = segmentsOf(before, after);
  const [first] = segments;
  const isSame = segments.length === 1 && Array.isArray(first) && first[1] === before.length;
  return isSame ? 'same' : { segments };
}

function segmentsOf(before: readonly unknown[], after: readonly unknown[]): Segment[] {
  const segments: Segment[] = [];
  let places: Map<string, number> | undefined;
  let next = 0;
  let misses = 0;

  const placeOf = (item: unknown): number | undefined => {
    for (let at = next; at < Math.min(next + NEARBY, before.length); at++) if (isSameData(before[at], item)) return at;
    if (++misses <= NEARBY) return undefined;
    places ??= new Map(before.map((one, at) => [keyOf(one), at]));
    const at = places.get(keyOf(item));
    return at !== undefined && isSameData(before[at], item) ? at : undefined;
  };

  for (const item of after) {
    const at = placeOf(item);
    const last = segments.at(-1);
    if (at === undefined) {
      if (last && !Array.isArray(last)) last.items.push(item);
      else segments.push({ items: [item] });
      continue;
    }
    if (Array.isArray(last) && at === next) last[1]++;
    else segments.push([at, 1]);
    next = at + 1;
  }
  return segments;
}

/** Only a hint of where to look: an item with a poor key is merely sent again. */
function keyOf(item: unknown): string {
  const { id, name, message, from, to } = Object(item);
  return id ?? name ?? message ?? `${from} ${to}`;
}
