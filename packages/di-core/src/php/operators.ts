import { compare, isIdentical, isNumeric, toArray, toBoolean, toInteger, toNumber, toText } from './conversions.ts';
import { AtLeast, known, PhpArray, type PhpValue, SomeText, Unknown } from './values.ts';

type Operator = (left: PhpValue, right: PhpValue) => PhpValue;

const bitwise =
  (apply: (left: bigint, right: bigint) => bigint): Operator =>
  (left, right) => {
    if (typeof left === 'string' && typeof right === 'string')
      throw new Unknown('the bits of strings are not evaluated');
    return Number(BigInt.asIntN(64, apply(toBits(left), toBits(right))));
  };

/** The operators that evaluate both sides. */
const BINARY = new Map<string, Operator>([
  ['.', (a, b) => toText(a) + toText(b)],
  ['+', (a, b) => (a instanceof PhpArray && b instanceof PhpArray ? union(a, b) : toNumber(a) + toNumber(b))],
  ['-', (a, b) => toNumber(a) - toNumber(b)],
  ['*', (a, b) => toNumber(a) * toNumber(b)],
  ['/', (a, b) => toNumber(a) / divisor(toNumber(b))],
  ['%', (a, b) => toInteger(a) % divisor(toInteger(b)) || 0],
  ['**', (a, b) => toNumber(a) ** toNumber(b)],
  ['&', bitwise((a, b) => a & b)],
  ['|', bitwise((a, b) => a | b)],
  ['^', bitwise((a, b) => a ^ b)],
  ['<<', bitwise((a, b) => a << shift(b))],
  ['>>', bitwise((a, b) => a >> shift(b))],
  ['===', isIdentical],
  ['!==', (a, b) => !isIdentical(a, b)],
  ['==', (a, b) => compare(a, b) === 0],
  ['!=', (a, b) => compare(a, b) !== 0],
  ['<>', (a, b) => compare(a, b) !== 0],
  ['<', (a, b) => !reaches(a, b) && compare(a, b) < 0],
  ['<=', (a, b) => reaches(b, a) || compare(a, b) <= 0],
  ['>', (a, b) => !reaches(b, a) && compare(a, b) > 0],
  ['>=', (a, b) => reaches(a, b) || compare(a, b) >= 0],
  ['<=>', compare],
  ['xor', (a, b) => toBoolean(a) !== toBoolean(b)],
]);

/** Prefix operators and casts. */
const UNARY = new Map<string, (value: PhpValue) => PhpValue>([
  ['!', (value) => !toBoolean(value)],
  ['-', (value) => 0 - toNumber(value)],
  ['+', toNumber],
  ['~', (value) => Number(~toBits(value))],
  ['int', toInteger],
  ['float', toNumber],
  ['string', (value) => (value instanceof SomeText ? value : toText(value))],
  ['bool', toBoolean],
  ['array', (value) => toArray(known(value))],
]);

export function applyBinary(operator: string, left: PhpValue, right: PhpValue): PhpValue {
  const apply = BINARY.get(operator);
  if (!apply) throw new Unknown(`the operator "${operator}" is not evaluated`);
  return apply(left, right);
}

export function applyUnary(operator: string, value: PhpValue): PhpValue {
  const apply = UNARY.get(operator);
  if (!apply) throw new Unknown(`the cast to ${operator} is not evaluated`);
  return apply(value);
}

/** What `++` or `--` makes of a value. PHP steps through letters too, which is not followed. */
export function step(sign: string, value: PhpValue): PhpValue {
  if (value === null) return sign === '+' ? 1 : null;
  if (!isNumeric(known(value))) throw new Unknown('a value that is not a number is stepped');
  return applyBinary(sign, value, 1);
}

export function parseNumber(literal: string): number {
  const digits = literal.replaceAll('_', '');
  if (digits.startsWith('-')) return 0 - parseNumber(digits.slice(1));
  return /^0\d+$/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
}

/** Whether a number that is known by its lower bound is at least another. */
function reaches(bounded: PhpValue, other: PhpValue): boolean {
  return bounded instanceof AtLeast && bounded.minimum === other;
}

function union(left: PhpArray, right: PhpArray): PhpArray {
  const result = left.copy();
  for (const [key, value] of right.entries) {
    if (!left.entries.has(key)) result.set(key, value, right.sourceAt(key));
  }
  return result;
}

function toBits(value: PhpValue): bigint {
  const integer = toInteger(value);
  return Number.isFinite(integer) ? BigInt(integer) : 0n;
}

function shift(count: bigint): bigint {
  if (count < 0n) throw new Unknown('a shift by a negative number');
  return count > 64n ? 64n : count;
}

function divisor(value: number): number {
  if (value === 0) throw new Unknown('a division by zero');
  return value;
}
