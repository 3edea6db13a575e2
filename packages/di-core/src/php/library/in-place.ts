import { compare, expectArray, toArray, toInteger, toNumber, toText } from '../conversions.ts';
import { type Key, known, PhpArray, type PhpValue, presumed } from '../values.ts';
import { certain, SORT_NUMERIC, SORT_STRING } from './arrays.ts';
import { type Builtin, unsupported } from './builtin.ts';

type Entry = [Key, PhpValue];

const renumbered = (entries: Entry[]): PhpArray => new PhpArray().spread(PhpArray.from(entries));

function compareAs(flags: PhpValue, left: PhpValue, right: PhpValue): number {
  if (flags === SORT_NUMERIC) return toNumber(left) - toNumber(right);
  if (flags === SORT_STRING) return Buffer.compare(Buffer.from(toText(left)), Buffer.from(toText(right)));
  return flags ? unsupported() : compare(left, right);
}

/** `by` is 0 for keys and 1 for values. With no `direction`, a callback stands in the place of the flags. */
const sorting =
  (by: 0 | 1, keepsKeys: boolean, direction?: 1 | -1): Builtin =>
  ([array = null, manner = null], { invoke, write }) => {
    const order = (left: PhpValue, right: PhpValue): number => {
      if (direction) return direction * compareAs(manner, left, right);
      const answer = invoke(manner, left, right);
      // A callback that only says whether the left is greater is asked the other way round too, as PHP does.
      return answer === false ? -toInteger(invoke(manner, right, left)) : toInteger(answer);
    };
    const sorted = [...expectArray(array).entries].sort((a, b) => order(presumed(a[by]), presumed(b[by])));
    write(0, keepsKeys ? PhpArray.from(sorted) : PhpArray.list(sorted.map(([, value]) => value)));
    return true;
  };

const moving =
  (to: (array: PhpArray) => number): Builtin =>
  ([given = null], { write }) => {
    const array = expectArray(given);
    const cursor = to(array);
    if (cursor !== array.cursor) write(0, Object.assign(array.copy(), { cursor }));
    return (entryAt(array, cursor) ?? [null, false])[1];
  };

function entryAt(array: PhpArray, position: number): Entry | undefined {
  return certain([...array.entries].slice(position, position + 1))[0];
}

/** The functions that change the array that they are given, or its cursor. */
export const IN_PLACE_FUNCTIONS: Record<string, Builtin> = {
  sort: sorting(1, false, 1),
  rsort: sorting(1, false, -1),
  usort: sorting(1, false),
  asort: sorting(1, true, 1),
  arsort: sorting(1, true, -1),
  uasort: sorting(1, true),
  ksort: sorting(0, true, 1),
  krsort: sorting(0, true, -1),
  uksort: sorting(0, true),
  array_push: ([array = null, ...values], { write }) => {
    const longer = expectArray(array).copy().spread(PhpArray.list(values));
    write(0, longer);
    return longer.size;
  },
  array_unshift: ([array = null, ...values], { write }) => {
    const longer = PhpArray.list(values).spread(expectArray(array));
    write(0, longer);
    return longer.size;
  },
  array_pop: ([array = null], { write }) => {
    const entries = [...expectArray(array).entries];
    const [last] = certain(entries.splice(-1));
    write(0, PhpArray.from(entries));
    return last?.[1] ?? null;
  },
  array_shift: ([array = null], { write }) => {
    const entries = [...expectArray(array).entries];
    const [first] = certain(entries.splice(0, 1));
    write(0, renumbered(entries));
    return first?.[1] ?? null;
  },
  array_splice: ([array = null, start = 0, length = null, replacement = null], { write }) => {
    const entries = certain([...expectArray(array).entries]);
    const rest = entries.slice(toInteger(start));
    const removed = rest.slice(0, length === null ? undefined : toInteger(length));
    const spliced = renumbered(entries.slice(0, entries.length - rest.length))
      .spread(PhpArray.list(toArray(known(replacement)).values()))
      .spread(PhpArray.from(rest.slice(removed.length)));
    write(0, spliced);
    return renumbered(removed);
  },
  reset: moving(() => 0),
  end: moving(({ size }) => Math.max(size - 1, 0)),
  next: moving(({ cursor }) => cursor + 1),
  current: moving(({ cursor }) => cursor),
  key: ([array = null]) => entryAt(expectArray(array), expectArray(array).cursor)?.[0] ?? null,
};
