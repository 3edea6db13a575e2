import { basename, dirname } from 'node:path';
import { LIMITS } from '../model/limits.ts';
import { compare, expectArray, isIdentical, isNumeric, toBoolean, toInteger, toKey, toText } from './conversions.ts';
import { LimitExceeded } from './frame.ts';
import { known, PhpArray, type PhpValue, Unknown } from './values.ts';

/** Calls a closure that was passed as an argument. */
export type Invoke = (callback: PhpValue, ...values: PhpValue[]) => PhpValue;

type PureFunction = (values: PhpValue[], invoke: Invoke) => PhpValue;

const onText =
  (apply: (text: string, other: string) => PhpValue): PureFunction =>
  ([text = null, other = null]) =>
    apply(toText(text), toText(other));

const onArray =
  (apply: (array: PhpArray) => PhpValue): PureFunction =>
  ([array = null, ...rest]) =>
    rest.length > 0 ? unsupported() : apply(expectArray(array));

const trimming =
  (left: boolean, right: boolean): PureFunction =>
  ([value = null, characters = ' \n\r\t\v\0']) => {
    const [text, set] = [toText(value), toText(characters)];
    if (set.includes('..')) unsupported();
    let [start, end] = [0, text.length];
    while (left && start < end && set.includes(text.charAt(start))) start++;
    while (right && end > start && set.includes(text.charAt(end - 1))) end--;
    return text.slice(start, end);
  };

const lower = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
const upper = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** The functions of PHP that config commonly uses and whose result follows from their arguments alone. */
export const PURE_FUNCTIONS: ReadonlyMap<string, PureFunction> = new Map(
  Object.entries<PureFunction>({
    sprintf: ([format = null, ...values]) => sprintf(toText(format), values),
    strtolower: onText(lower),
    strtoupper: onText(upper),
    ucfirst: onText((text) => upper(text.charAt(0)) + text.slice(1)),
    lcfirst: onText((text) => lower(text.charAt(0)) + text.slice(1)),
    strlen: onText((text) => Buffer.byteLength(text)),
    str_contains: onText((text, part) => text.includes(part)),
    str_starts_with: onText((text, part) => text.startsWith(part)),
    str_ends_with: onText((text, part) => text.endsWith(part)),
    trim: trimming(true, true),
    ltrim: trimming(true, false),
    rtrim: trimming(false, true),
    substr: ([text = null, start = 0, length = null]) => {
      const rest = Buffer.from(toText(text)).subarray(toInteger(start));
      return rest.subarray(0, length === null ? undefined : toInteger(length)).toString();
    },
    str_replace: ([search = null, replacement = null, subject = null]) => replace(search, replacement, toText(subject)),
    implode: ([glue = null, parts]) =>
      parts === undefined ? join(expectArray(glue).values(), '') : join(expectArray(parts).values(), toText(glue)),
    explode: ([separator = null, text = null, limit]) =>
      limit === undefined ? PhpArray.list(toText(text).split(toText(separator))) : unsupported(),
    basename: onText((path, suffix) => basename(path, suffix)),
    dirname: ([path = null, levels = 1]) => {
      let folder = toText(path);
      for (let left = toInteger(levels); left > 0 && folder !== dirname(folder); left--) folder = dirname(folder);
      return folder;
    },
    count: onArray((array) => array.size),
    array_keys: onArray((array) => PhpArray.list(array.entries.keys())),
    array_values: onArray((array) => PhpArray.list(array.values())),
    array_flip: onArray((array) => PhpArray.from([...array.entries].map(([key, value]) => [toKey(value), key]))),
    array_reverse: onArray((array) => new PhpArray().spread(PhpArray.from([...array.entries].reverse()))),
    array_merge: (arrays) => arrays.reduce<PhpArray>((all, next) => all.spread(expectArray(next)), new PhpArray()),
    array_replace: (arrays) => PhpArray.from(arrays.flatMap((array) => [...expectArray(array).entries])),
    array_key_exists: ([key = null, array = null]) => expectArray(array).get(toKey(key)) !== undefined,
    array_map: ([callback = null, array = null, ...rest], invoke) =>
      rest.length > 0
        ? unsupported()
        : PhpArray.from([...expectArray(array).entries].map(([key, value]) => [key, invoke(callback, value)])),
    array_filter: ([array = null, callback = null, mode], invoke) => {
      const keep = (value: PhpValue): boolean => toBoolean(callback === null ? value : invoke(callback, value));
      return mode ? unsupported() : PhpArray.from([...expectArray(array).entries].filter(([, value]) => keep(value)));
    },
    in_array: ([needle = null, array = null, strict = false]) =>
      expectArray(array)
        .values()
        .some((value) => (toBoolean(strict) ? isIdentical(needle, value) : compare(needle, value) === 0)),
    range: ([from = null, to = null, step = 1]) => range(from, to, step),
    is_array: ([value = null]) => known(value) instanceof PhpArray,
    is_string: ([value = null]) => typeof known(value) === 'string',
    is_bool: ([value = null]) => typeof known(value) === 'boolean',
    is_int: ([value = null]) => Number.isInteger(known(value)),
    is_null: ([value = null]) => known(value) === null,
    is_numeric: ([value = null]) => isNumeric(known(value)),
  }),
);

function sprintf(format: string, values: PhpValue[]): string {
  let next = 0;
  const pieces = format.split(/(%(?:\d+\$)?0?\d{0,2}.?)/s).map((piece, at) => {
    if (at % 2 === 0) return piece;
    if (piece === '%%') return '%';
    const [, position, zero, width, type] = /^%(?:(\d+)\$)?(0?)(\d*)([sd])$/.exec(piece) ?? unsupported();
    const value = values[position ? Number(position) - 1 : next++];
    if (value === undefined) return unsupported();
    const text = type === 'd' ? String(toInteger(value)) : toText(value);
    return zero && text.startsWith('-') ? unsupported() : text.padStart(Number(width), zero || ' ');
  });
  return join(pieces, '');
}

function replace(search: PhpValue, replacement: PhpValue, subject: string): string {
  const searches = search instanceof PhpArray ? search.values() : [search];
  const replacements = replacement instanceof PhpArray ? replacement.values() : searches.map(() => replacement);
  return searches
    .map(toText)
    .reduce((text, old, at) => (old ? join(text.split(old), toText(replacements[at] ?? '')) : text), subject);
}

function join(values: PhpValue[], glue: string): string {
  const parts = values.map(toText);
  checkSize(parts.reduce((size, part) => size + part.length + glue.length, 0) / 8);
  return parts.join(glue);
}

function range(from: PhpValue, to: PhpValue, by: PhpValue): PhpArray {
  if (typeof from !== 'number' || typeof to !== 'number' || typeof by !== 'number' || !by) return unsupported();
  const step = to < from ? -Math.abs(by) : Math.abs(by);
  const length = Math.floor((to - from) / step) + 1;
  checkSize(length);
  return PhpArray.list(Array.from({ length }, (_, at) => from + at * step));
}

/** Refuses before the value is built. */
function checkSize(size: number): void {
  if (size > LIMITS.phpSteps) throw new LimitExceeded('it builds a value that is too large');
}

function unsupported(): never {
  throw new Unknown('this form of the call is not evaluated');
}
