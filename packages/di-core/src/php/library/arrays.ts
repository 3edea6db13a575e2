import {
  compare,
  entriesOf,
  expectArray,
  isIdentical,
  NO_ARGUMENTS,
  toArray,
  toBoolean,
  toInteger,
  toKey,
  toText,
} from '../conversions.ts';
import {
  type Key,
  known,
  Maybe,
  mapPresent,
  PhpArray,
  PhpObject,
  type PhpValue,
  presumed,
  tolerating,
  Unknown,
} from '../values.ts';
import { type Builtin, checkSize, unsupported } from './builtin.ts';

type Entry = [Key, PhpValue];

const SORT_REGULAR = 0;
export const SORT_NUMERIC = 1;
export const SORT_STRING = 2;

const entriesIn = (array: PhpValue | undefined): Entry[] => [...expectArray(array ?? null).entries];
const keyOf = ([key, value]: Entry): PhpValue => mapPresent(value, () => key);

/** Keeps the entries of the first array that are in all the others, or in none. */
const comparing =
  (part: (entry: Entry) => string, keepsShared: boolean): Builtin =>
  ([first, ...others]) => {
    const sets = others.map((other) => new Set(certain(entriesIn(other)).map(part)));
    return PhpArray.from(entriesIn(first).filter((entry) => sets.every((set) => set.has(part(entry)) === keepsShared)));
  };

const byKey = ([key]: Entry): string => String(key);
const byValue = ([, value]: Entry): string => toText(presumed(value));

export const ARRAY_FUNCTIONS: Record<string, Builtin> = {
  count: ([array = null, mode]) => {
    if (mode) unsupported();
    if (array instanceof PhpArray && array.doubt) return array.doubt;
    const counted = array instanceof PhpObject ? array.call('count', NO_ARGUMENTS) : undefined;
    return counted ?? certain(array instanceof PhpObject ? [...entriesOf(array)] : entriesIn(array)).length;
  },
  array_keys: ([array, wanted, strict = false]) =>
    PhpArray.list(
      entriesIn(array)
        .filter(([, value]) => wanted === undefined || isEqual(wanted, value, strict))
        .map(keyOf),
    ),
  array_values: ([array]) => PhpArray.list(entriesIn(array).map(([, value]) => value)),
  array_flip: ([array]) => PhpArray.from(entriesIn(array).map((entry) => [toKey(presumed(entry[1])), keyOf(entry)])),
  array_reverse: ([array, keepsKeys = false]) => renumbered(entriesIn(array).reverse(), keepsKeys),
  array_slice: ([array, start = 0, length = null, keepsKeys = false]) => {
    const rest = certain(entriesIn(array)).slice(toInteger(start));
    return renumbered(rest.slice(0, length === null ? undefined : toInteger(length)), keepsKeys);
  },
  array_merge: (arrays) =>
    arrays.reduce<PhpArray>((all, next) => all.spread(expectArray(presumed(next))), new PhpArray()),
  array_merge_recursive: (arrays) => arrays.map(expectArray).reduce(mergeDeeply, new PhpArray()),
  array_replace: (arrays) => PhpArray.from(arrays.flatMap(entriesIn)),
  array_replace_recursive: (arrays) => arrays.map(expectArray).reduce(replaceDeeply, new PhpArray()),
  array_combine: ([keys, values = null]) => {
    const all = expectArray(values).values();
    return PhpArray.from(entriesIn(keys).map(([, key], at) => [toKey(presumed(key)), all[at] ?? null]));
  },
  array_fill_keys: ([keys, value = null]) =>
    PhpArray.from(entriesIn(keys).map(([, key]) => [toKey(presumed(key)), mapPresent(key, () => value)])),
  array_fill: ([start = 0, count = 0, value = null]) => {
    checkSize(toInteger(count));
    return PhpArray.from(Array.from({ length: toInteger(count) }, (_, at) => [toInteger(start) + at, value]));
  },
  array_pad: ([array = null, size = 0, value = null]) => {
    if (expectArray(array).size >= Math.abs(toInteger(size))) return array;
    const padded = new PhpArray().spread(expectArray(array));
    checkSize(toInteger(size) < 0 ? unsupported() : toInteger(size));
    while (padded.size < toInteger(size)) padded.set(undefined, value);
    return padded;
  },
  array_column: ([rows, column = null, index = null]) => {
    const result = new PhpArray();
    for (const [, row] of entriesIn(rows)) {
      const cells = expectArray(presumed(row));
      const value = column === null ? cells : cells.get(toKey(column));
      const key = index === null ? undefined : cells.get(toKey(index));
      if (value === undefined) continue;
      result.set(
        key === undefined ? key : toKey(key),
        mapPresent(row, () => value),
      );
    }
    return result;
  },
  array_unique: ([array, flags = SORT_STRING]) => {
    if (flags !== SORT_STRING) return flags === SORT_REGULAR ? withoutEquals(entriesIn(array)) : unsupported();
    const seen = new Set<unknown>();
    const isNew = (one: unknown): boolean => !seen.has(one) && Boolean(seen.add(one));
    return PhpArray.from(entriesIn(array).filter((entry) => isNew(tolerating(() => byValue(entry)))));
  },
  array_diff: comparing(byValue, false),
  array_diff_key: comparing(byKey, false),
  array_intersect: comparing(byValue, true),
  array_intersect_key: comparing(byKey, true),
  array_key_exists: ([key = null, array = null]) => {
    const entry = expectArray(array).get(toKey(key));
    return entry instanceof Maybe ? known(entry) : entry !== undefined;
  },
  array_key_first: ([array]) => certain(entriesIn(array).slice(0, 1))[0]?.[0] ?? null,
  array_key_last: ([array]) => certain(entriesIn(array).slice(-1))[0]?.[0] ?? null,
  array_first: ([array]) => certain(entriesIn(array).slice(0, 1))[0]?.[1] ?? null,
  array_last: ([array]) => certain(entriesIn(array).slice(-1))[0]?.[1] ?? null,
  array_is_list: ([array = null]) => expectArray(array).isList,
  array_map: ([callback = null, array, ...others], { invoke }) => {
    const columns = others.map((other) => expectArray(other).values());
    if (columns.some(({ length }) => length > expectArray(array ?? null).size)) unsupported();
    const mapped = entriesIn(array).map(([key, value], at): Entry => {
      const rest = columns.map((column) => presumed(column[at] ?? null));
      return [
        others.length > 0 ? at : key,
        mapPresent(value, (one) => tolerating(() => invoke(callback, one, ...rest))),
      ];
    });
    return PhpArray.from(mapped);
  },
  array_filter: ([array, callback = null, mode = 0], { invoke }) => {
    const keeps = ([key, entry]: Entry): boolean => {
      const value = presumed(entry);
      if (callback === null) return toBoolean(value);
      return toBoolean(invoke(callback, ...([[value], [value, key], [key]][toInteger(mode)] ?? unsupported())));
    };
    return PhpArray.from(entriesIn(array).filter(keeps));
  },
  array_walk: ([array, callback = null], { invoke, takesReference }) => {
    if (takesReference(callback)) unsupported();
    for (const [key, value] of certain(entriesIn(array))) invoke(callback, value, key);
    return true;
  },
  array_reduce: ([array, callback = null, initial = null], { invoke }) =>
    certain(entriesIn(array)).reduce((carry, [, value]) => invoke(callback, carry, value), initial),
  array_any: ([array, callback = null], { invoke }) =>
    entriesIn(array).some(([key, value]) => toBoolean(invoke(callback, value, key))),
  array_all: ([array, callback = null], { invoke }) =>
    entriesIn(array).every(([key, value]) => toBoolean(invoke(callback, value, key))),
  in_array: ([needle = null, array, strict = false]) => search(needle, entriesIn(array), strict) !== false,
  array_search: ([needle = null, array, strict = false]) => search(needle, entriesIn(array), strict),
  iterator_to_array: ([iterator = null, keepsKeys = true]) =>
    PhpArray.from([...entriesOf(iterator)].map(([key, value], at) => [keepsKeys ? toKey(key) : at, value])),
  range: ([from = null, to = null, step = 1]) => range(from, to, step),
};

/** For a result that depends on which entries there are. */
export function certain<T extends readonly [PhpValue, PhpValue]>(entries: T[]): T[] {
  for (const [, value] of entries) if (value instanceof Maybe) throw value;
  return entries;
}

function renumbered(entries: Entry[], keepsKeys: PhpValue): PhpArray {
  return toBoolean(keepsKeys) ? PhpArray.from(entries) : new PhpArray().spread(PhpArray.from(entries));
}

function isEqual(left: PhpValue, right: PhpValue, strict: PhpValue): boolean {
  return toBoolean(strict) ? isIdentical(left, right) : compare(left, right) === 0;
}

/** An entry that is known to fit settles it, though others are not known. */
function search(needle: PhpValue, entries: Entry[], strict: PhpValue): Key | false {
  let doubt: Unknown | undefined;
  for (const [key, entry] of entries) {
    const value = presumed(entry);
    const fits = tolerating(() => isEqual(needle, value, strict));
    if (fits instanceof Unknown) doubt = fits;
    else if (fits && entry instanceof Maybe) doubt = entry;
    else if (fits) return key;
  }
  if (doubt) throw doubt;
  return false;
}

function withoutEquals(entries: Entry[]): PhpArray {
  checkSize(entries.length ** 2);
  return PhpArray.from(certain(entries).filter(([key, value]) => search(value, entries, false) === key));
}

function mergeDeeply(left: PhpArray, right: PhpArray): PhpArray {
  const result = left.copy();
  for (const [key, value] of right.entries) {
    const earlier = typeof key === 'number' ? undefined : result.get(key);
    if (earlier !== undefined) result.set(key, mergeDeeply(toArray(known(earlier)), toArray(known(value))));
    else result.set(typeof key === 'number' ? undefined : key, value);
  }
  return result;
}

function replaceDeeply(left: PhpArray, right: PhpArray): PhpArray {
  const result = left.copy();
  for (const [key, value] of right.entries) {
    const earlier = result.get(key);
    result.set(key, earlier instanceof PhpArray && value instanceof PhpArray ? replaceDeeply(earlier, value) : value);
  }
  return result;
}

function range(from: PhpValue, to: PhpValue, by: PhpValue): PhpArray {
  if (typeof from !== 'number' || typeof to !== 'number' || typeof by !== 'number' || !by) return unsupported();
  const step = to < from ? -Math.abs(by) : Math.abs(by);
  const length = Math.floor((to - from) / step) + 1;
  checkSize(length);
  return PhpArray.list(Array.from({ length }, (_, at) => from + at * step));
}
