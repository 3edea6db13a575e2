import { LIMITS } from '../../model/limits.ts';
import { LimitExceeded } from '../frame.ts';
import { type PhpArray, type PhpValue, Unknown } from '../values.ts';

/** What a function of PHP can do with the code that calls it. */
export interface Caller {
  /** The arguments of the function in which the call stands. */
  given: PhpArray | undefined;
  invoke(callback: PhpValue, ...values: PhpValue[]): PhpValue;
  /** Whether a callback may change the first argument that it is given. */
  takesReference(callback: PhpValue): boolean;
  /** Writes to an argument that is taken by reference. */
  write(position: number, value: PhpValue): void;
}

/** A function of PHP whose result follows from its arguments alone. */
export type Builtin = (values: PhpValue[], caller: Caller) => PhpValue;

/** Refuses before the value is built. */
export function checkSize(size: number): void {
  if (size > LIMITS.phpSteps) throw new LimitExceeded('it builds a value that is too large');
}

export function unsupported(): never {
  throw new Unknown('this form of the call is not evaluated');
}
