import {
  AtLeast,
  type Call,
  EnumCase,
  type Key,
  known,
  Maybe,
  PhpArray,
  PhpObject,
  type PhpValue,
  SomeText,
  Unknown,
} from './values.ts';

const NUMBER_PREFIX = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*/i;

export function toBoolean(value: PhpValue): boolean {
  if (value instanceof PhpArray) return hasEntries(value);
  return value !== '0' && Boolean(known(value));
}

function hasEntries(array: PhpArray): boolean {
  for (const entry of array.entries.values()) if (!(entry instanceof Maybe)) return true;
  return Boolean(known(array.values()[0] ?? array.doubt ?? false));
}

export function toText(value: PhpValue): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return Number.isInteger(value) ? String(value) : String(Number(value.toPrecision(14)));
  if (value === null || typeof value === 'boolean') return value ? '1' : '';
  const text = value instanceof PhpObject && value.call('__tostring', NO_ARGUMENTS);
  if (typeof text === 'string') return text;
  throw mismatch(value, 'a string');
}

export const NO_ARGUMENTS: Call = { arguments: new PhpArray(), source: { file: '', line: 1 } };

export function toNumber(value: PhpValue): number {
  if (typeof value === 'string') return Number(NUMBER_PREFIX.exec(value)?.[0] ?? 0);
  if (value === null || typeof value !== 'object') return Number(value);
  throw mismatch(value, 'a number');
}

export function toInteger(value: PhpValue): number {
  return Math.trunc(toNumber(value)) || 0;
}

export function toKey(value: PhpValue): Key {
  return typeof value === 'string' || value === null ? (value ?? '') : toInteger(value);
}

export function expectArray(value: PhpValue): PhpArray {
  if (value instanceof PhpArray) return value;
  throw mismatch(value, 'an array');
}

/** What `foreach` goes through. */
export function entriesOf(value: PhpValue): Iterable<readonly [PhpValue, PhpValue]> {
  return (value instanceof PhpObject && value.entries()) || expectArray(value).entries;
}

/** An array, or what a generator yields, as `...` takes them. */
export function toList(value: PhpValue): PhpArray {
  if (value instanceof PhpArray) return value;
  const array = new PhpArray();
  for (const [key, entry] of entriesOf(value)) array.set(typeof key === 'number' ? undefined : toKey(key), entry);
  return array;
}

/** As `(array)` does. */
export function toArray(value: PhpValue): PhpArray {
  if (value instanceof PhpArray) return value;
  if (value instanceof PhpObject && value.hasAllProperties) return propertiesOf(value);
  return PhpArray.list(value === null ? [] : [value]);
}

export function propertiesOf({ properties }: PhpObject): PhpArray {
  return PhpArray.from([...properties].flatMap(([name, { value }]) => (value === undefined ? [] : [[name, value]])));
}

export function isNumeric(value: PhpValue): boolean {
  return typeof value === 'number' || (typeof value === 'string' && NUMBER_PREFIX.exec(value)?.[0] === value);
}

export function isIdentical(left: PhpValue, right: PhpValue): boolean {
  if (left instanceof SomeText || right instanceof SomeText) {
    if ([left, right].some((side) => side === null || typeof side === 'boolean')) return false;
  }
  if (known(left) === known(right)) return true;
  if (left instanceof EnumCase && right instanceof EnumCase) return left.name === right.name;
  if (!(left instanceof PhpArray && right instanceof PhpArray) || left.size !== right.size) return false;
  const others = [...right.entries];
  return [...left.entries].every(([key, value], at) => others[at]?.[0] === key && isIdentical(value, others[at][1]));
}

/** PHP 8's loose comparison: negative, zero or positive, and `NaN` for values that have no order. */
export function compare(left: PhpValue, right: PhpValue): number {
  if (left instanceof AtLeast && typeof right === 'number' && left.minimum > right) return 1;
  if (right instanceof AtLeast && typeof left === 'number' && right.minimum > left) return -1;
  if (left === null && typeof right === 'string') return compare('', right);
  if (right === null && typeof left === 'string') return compare(left, '');
  if ([left, right].some((side) => side === null || typeof side === 'boolean')) {
    return Number(toBoolean(left)) - Number(toBoolean(right));
  }
  if (left instanceof PhpArray && right instanceof PhpArray) return compareArrays(left, right);
  // An array is greater than anything else.
  if (known(left) instanceof PhpArray !== known(right) instanceof PhpArray) return left instanceof PhpArray ? 1 : -1;
  if (typeof left === 'string' && right instanceof PhpObject) return compare(left, toText(right));
  if (typeof right === 'string' && left instanceof PhpObject) return compare(toText(left), right);
  if (left instanceof PhpObject && right instanceof PhpObject) return compareObjects(left, right);
  if (typeof left === 'object' || typeof right === 'object') return Number.NaN;
  if (isNumeric(left) && isNumeric(right)) return Math.sign(toNumber(left) - toNumber(right));
  return Number(toText(left) > toText(right)) - Number(toText(left) < toText(right));
}

function compareObjects(left: PhpObject, right: PhpObject): number {
  if (isIdentical(left, right)) return 0;
  if (left.className !== right.className || left instanceof EnumCase) return Number.NaN;
  const [first, second] = [left, right].map((it) => (it.hasAllProperties ? propertiesOf(it) : it.contents()));
  if (!first || !second) throw new Unknown('whether these objects are equal is not known');
  return compareArrays(first, second);
}

function compareArrays(left: PhpArray, right: PhpArray): number {
  if (left === right || left.size !== right.size) return Math.sign(left.size - right.size);
  for (const [key, value] of left.entries) {
    const other = right.get(key);
    const order = other === undefined ? Number.NaN : compare(value, other);
    if (order !== 0) return order;
  }
  return 0;
}

function mismatch(value: PhpValue, expected: string): Unknown {
  return value instanceof Unknown ? value : new Unknown(`a value that is not ${expected} is used as one`);
}
