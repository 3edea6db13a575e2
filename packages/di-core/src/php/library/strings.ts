import { createHash } from 'node:crypto';
import { basename, dirname, parse } from 'node:path';
import { expectArray, toInteger, toText } from '../conversions.ts';
import { PhpArray, type PhpValue } from '../values.ts';
import { type Builtin, checkSize, unsupported } from './builtin.ts';

const onText =
  (apply: (text: string, other: string) => PhpValue): Builtin =>
  ([text = null, other = null]) =>
    apply(toText(text), toText(other));

const trimming =
  (left: boolean, right: boolean): Builtin =>
  ([value = null, characters = ' \n\r\t\v\0']) => {
    const [text, set] = [toText(value), toText(characters)];
    if (set.includes('..')) unsupported();
    let [start, end] = [0, text.length];
    while (left && start < end && set.includes(text.charAt(start))) start++;
    while (right && end > start && set.includes(text.charAt(end - 1))) end--;
    return text.slice(start, end);
  };

/** Positions count bytes, as in PHP. */
const searching =
  (method: 'indexOf' | 'lastIndexOf', fold = (text: string): string => text): Builtin =>
  ([text = null, part = null, offset]) => {
    if (offset !== undefined && method === 'lastIndexOf') unsupported();
    const from = offset === undefined ? undefined : toInteger(offset);
    const position = Buffer.from(fold(toText(text)))[method](fold(toText(part)), from);
    return position >= 0 && position;
  };

const lower = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
const upper = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
const order = (left: string, right: string): number => Number(left > right) - Number(left < right);
const digest = (algorithm: string, text: string): string => createHash(algorithm).update(text).digest('hex');

export const STRING_FUNCTIONS: Record<string, Builtin> = {
  sprintf: ([format = null, ...values]) => sprintf(toText(format), values),
  vsprintf: ([format = null, values = null]) => sprintf(toText(format), expectArray(values).values()),
  strtolower: onText(lower),
  strtoupper: onText(upper),
  mb_strtolower: onText((text) => text.toLowerCase()),
  mb_strtoupper: onText((text) => text.toUpperCase()),
  ucfirst: onText((text) => upper(text.charAt(0)) + text.slice(1)),
  lcfirst: onText((text) => lower(text.charAt(0)) + text.slice(1)),
  ucwords: ([value = null, separators = ' \t\r\n\f\v']) =>
    toText(value).replace(/[a-z]/g, (letter, at: number, text: string) =>
      at === 0 || toText(separators).includes(text.charAt(at - 1)) ? upper(letter) : letter,
    ),
  strlen: onText((text) => Buffer.byteLength(text)),
  mb_strlen: ([text = null]) => [...toText(text)].length,
  mb_substr: ([text = null, start = 0, length = null]) =>
    [...toText(text)]
      .slice(toInteger(start))
      .slice(0, length === null ? undefined : toInteger(length))
      .join(''),
  pathinfo: ([path = null, part = null]) => {
    const { dir, base, ext, name } = parse(toText(path));
    return { 1: dir || '.', 2: base, 4: ext.slice(1), 8: name }[toInteger(part)] ?? unsupported();
  },
  str_contains: onText((text, part) => text.includes(part)),
  str_starts_with: onText((text, part) => text.startsWith(part)),
  str_ends_with: onText((text, part) => text.endsWith(part)),
  strpos: searching('indexOf'),
  stripos: searching('indexOf', lower),
  strrpos: searching('lastIndexOf'),
  strrchr: onText((text, part) => text.includes(part.charAt(0)) && text.slice(text.lastIndexOf(part.charAt(0)))),
  strstr: ([text = null, part = null, before = false]) => {
    const at = toText(text).indexOf(toText(part));
    return at >= 0 && (before ? toText(text).slice(0, at) : toText(text).slice(at));
  },
  substr_count: onText((text, part) => text.split(part).length - 1),
  strcmp: onText(order),
  strcasecmp: onText((left, right) => order(lower(left), lower(right))),
  strncmp: ([left = null, right = null, length = 0]) =>
    order(toText(left).slice(0, toInteger(length)), toText(right).slice(0, toInteger(length))),
  ctype_alpha: ([value = null]) => /^[a-z]+$/i.test(toText(value)),
  ctype_digit: ([value = null]) => /^\d+$/.test(toText(value)) && typeof value === 'string',
  trim: trimming(true, true),
  ltrim: trimming(true, false),
  rtrim: trimming(false, true),
  substr: ([text = null, start = 0, length = null]) => {
    const rest = Buffer.from(toText(text)).subarray(toInteger(start));
    return rest.subarray(0, length === null ? undefined : toInteger(length)).toString();
  },
  substr_replace: ([text = null, replacement = null, start = 0, length = null]) => {
    const bytes = Buffer.from(toText(text));
    const rest = length === null ? '' : bytes.subarray(toInteger(start)).subarray(toInteger(length));
    return `${bytes.subarray(0, toInteger(start))}${toText(replacement)}${rest}`;
  },
  str_replace: ([search = null, replacement = null, subject = null]) =>
    subject instanceof PhpArray
      ? PhpArray.from([...subject.entries].map(([key, text]) => [key, replace(search, replacement, toText(text))]))
      : replace(search, replacement, toText(subject)),
  strtr: ([text = null, from = null, to]) => translate(toText(text), from, to),
  str_repeat: ([text = null, times = 0]) => {
    checkSize((toText(text).length * toInteger(times)) / 8);
    return toText(text).repeat(Math.max(toInteger(times), 0));
  },
  implode: ([glue = null, parts]) =>
    parts === undefined ? join(expectArray(glue).values(), '') : join(expectArray(parts).values(), toText(glue)),
  explode: ([separator = null, text = null, limit]) => {
    const parts = toText(text).split(toText(separator));
    const count = limit === undefined ? parts.length : toInteger(limit) || 1;
    if (count < 0 || count >= parts.length) return PhpArray.list(parts.slice(0, count));
    return PhpArray.list([...parts.slice(0, count - 1), parts.slice(count - 1).join(toText(separator))]);
  },
  basename: onText((path, suffix) => basename(basename(path), suffix) || basename(path)),
  dirname: ([path = null, levels = 1]) => {
    let folder = toText(path);
    for (let left = toInteger(levels); left > 0 && folder && folder !== dirname(folder); left--)
      folder = dirname(folder);
    return folder;
  },
  md5: ([text = null, isRaw]) => (isRaw ? unsupported() : digest('md5', toText(text))),
  sha1: ([text = null, isRaw]) => (isRaw ? unsupported() : digest('sha1', toText(text))),
  hash: ([algorithm = null, text = null, isRaw]) =>
    isRaw || !/^(?:md5|sha1|sha256|sha512)$/.test(toText(algorithm))
      ? unsupported()
      : digest(toText(algorithm), toText(text)),
  base64_encode: onText((text) => Buffer.from(text).toString('base64')),
  version_compare: ([left = null, right = null, operator]) => compareVersions(toText(left), toText(right), operator),
};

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

/** The longest key that fits is replaced first, and nothing is replaced twice. */
function translate(text: string, from: PhpValue, to: PhpValue | undefined): string {
  const pairs: [string, PhpValue][] =
    to === undefined
      ? [...expectArray(from).entries].map(([key, value]) => [String(key), value])
      : [...toText(from).slice(0, toText(to).length)].map((letter, at) => [letter, toText(to).charAt(at)]);
  pairs.sort(([a], [b]) => b.length - a.length);
  checkSize((text.length * pairs.length) / 8);
  const pieces: PhpValue[] = [];
  for (let at = 0; at < text.length; ) {
    const [old, piece] = pairs.find(([key]) => key && text.startsWith(key, at)) ?? [text.charAt(at), text.charAt(at)];
    pieces.push(piece);
    at += old.length;
  }
  return join(pieces, '');
}

function join(values: PhpValue[], glue: string): string {
  const parts = values.map(toText);
  checkSize(parts.reduce((size, part) => size + part.length + glue.length, 0) / 8);
  return parts.join(glue);
}

/** By each operator, the orders for which it holds. */
const VERSION_OPERATORS: readonly [RegExp, number[]][] = [
  [/^(?:<|lt)$/, [-1]],
  [/^(?:<=|le)$/, [-1, 0]],
  [/^(?:>|gt)$/, [1]],
  [/^(?:>=|ge)$/, [0, 1]],
  [/^(?:==|eq)$/, [0]],
  [/^(?:!=|<>|ne)$/, [-1, 1]],
];

function compareVersions(left: string, right: string, operator: PhpValue | undefined): PhpValue {
  const [first = [], second = []] = [left, right].map((version) => version.split('.').map(Number));
  const at = first.findIndex((part, position) => part !== second[position]);
  const result = Math.sign(at < 0 ? first.length - second.length : (first[at] ?? 0) - (second[at] ?? -1));
  // Words such as 'beta' have an order of their own.
  if (Number.isNaN(result)) unsupported();
  if (operator === undefined) return result;
  return (VERSION_OPERATORS.find(([name]) => name.test(toText(operator))) ?? unsupported())[1].includes(result);
}
