import type * as graph from '../../graph/types.ts';
import { unescapePercent } from '../../model/placeholders.ts';
import { type Item, isCollection, isList, isScalar, type Value } from '../../model/value.ts';

export function exportValue(value: Value): graph.Value {
  if (typeof value === 'string') return unescapePercent(value);
  // JSON has no infinity and no negative zero.
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : { kind: 'constant', name: String(value) };
  if (isScalar(value)) return value;
  if (isCollection(value)) {
    const items = value.items.map((item) => ({ ...exportItem(item), origin: undefined }));
    return { kind: value.kind, items, tagged: value.tagged };
  }
  if (value.kind === 'object') return { kind: 'unknown', reason: 'A JavaScript value that was given in code.' };
  return value.kind === 'env-closure' ? { kind: value.kind, text: value.text } : value;
}

export function exportItem({ key, value, name, origin, written, parameters, overrides }: Item): graph.Item {
  return {
    key: typeof key === 'string' ? unescapePercent(key) : key,
    name,
    value: exportValue(value),
    origin,
    written,
    parameters,
    overrides: overrides && exportItem(overrides),
  };
}

/** Positions in order, then whatever names could not be matched to one. */
export function exportArguments(items: readonly Item[]): graph.Item[] {
  const rank = ({ key }: Item): number => (typeof key === 'number' ? key : Number.MAX_SAFE_INTEGER);
  return (isList(items) ? items : items.toSorted((a, b) => rank(a) - rank(b))).map(exportItem);
}

export function unlessEmpty<T>(list: T[] | undefined): T[] | undefined {
  return list?.length ? list : undefined;
}
