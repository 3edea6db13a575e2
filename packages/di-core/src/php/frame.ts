import { LIMITS } from '../model/limits.ts';
import type { Source } from '../model/origin.ts';
import { ArrayTooLarge } from './array-too-large.ts';
import type { NameScope } from './names.ts';
import { Suppositions } from './suppositions.ts';
import type { Expression, Located, Statement } from './syntax-tree.ts';
import { type Call, PhpArray, PhpObject, type PhpValue, type Slot, type Unknown, type Yielded } from './values.ts';

/** The world outside the code. Each look-up gives `undefined` for what it does not know. */
export interface Host {
  /** 'Class::NAME' or a global name. */
  constant(name: string): PhpValue | undefined;
  /** `calledClass` is what `static` means inside the method. */
  callStatic(className: string, method: string, call: Call, calledClass: string): PhpValue | undefined;
  /** `name` is qualified and in lower case. */
  callFunction?(name: string, call: Call): PhpValue | undefined;
  instantiate?(className: string, call: Call): PhpValue | undefined;
  include?(path: string, once: boolean, from: Frame): PhpValue | undefined;
  /** A statement was left out, or a call that may have had an effect. Throwing gives up the whole evaluation. */
  skipped(cause: Unknown): void;
  /** A host with this has its code explored. It hears of what that cannot make up for, and of the objects concerned. */
  lost?(cause: Unknown, handed: readonly PhpObject[]): void;
  staticProperty?(className: string, name: string): Slot | undefined;
  isInstance?(object: PhpObject, type: string): PhpValue;
}

/** A `throw` on its way to a `catch`, or to the end of a way that is explored. */
export class Thrown {
  readonly exception: PhpValue;
  readonly source: Source;

  constructor(exception: PhpValue, source: Source) {
    this.exception = exception;
    this.source = source;
  }
}

/** Ends the whole evaluation, unlike an `Unknown`. */
export class LimitExceeded extends Error {}

/** One evaluation, with the bounds that keep it finite. */
export class Run {
  readonly host: Host;
  /** What the code itself declares, by qualified name; functions in lower case. */
  readonly functions = new Map<string, PhpValue>();
  readonly constants = new Map<string, PhpValue>();
  /** The targets that each skipped statement assigns. A loop may skip one many times. */
  readonly assignments = new Map<Statement, Expression[]>();
  /** By loop: the steps spent on rounds that may not take place. */
  readonly undecidedSteps = new Map<Statement, number>();
  /** The `static` variables of functions, by their declaration. */
  readonly statics = new Map<object, Slot>();
  readonly suppositions = new Suppositions();
  /** How many `try` blocks, and how many explored ways, are open. */
  readonly catchers = { blocks: 0, ways: 0 };
  /** Both ways of an unknown condition are taken, and an unknown call is just an unknown value. */
  explores: boolean;
  /** The place reached, for the message about a limit. */
  source: Source | undefined;
  readonly #allowance: number;
  #limit: number = LIMITS.phpSteps;
  #steps = 0;
  #depth = 0;

  /** `allowance` is a number of steps that do not count. */
  constructor(host: Host, allowance = 0) {
    this.host = host;
    this.explores = host.lost !== undefined;
    this.#allowance = allowance;
  }

  /** Starts counting steps anew. */
  restart(limit = this.#limit): void {
    this.#steps = 0;
    this.#limit = limit;
  }

  get steps(): number {
    return this.#steps;
  }

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > this.#limit + this.#allowance) {
      throw new LimitExceeded(`it takes more than ${this.#limit.toLocaleString('en')} steps`);
    }
  }

  /** Building a value costs by its size, so that the step limit bounds memory too. */
  charge<T extends PhpValue>(value: T): T {
    if (typeof value === 'string') this.spend(value.length >> 6);
    else if (value instanceof PhpArray) this.spend(value.size >> 1);
    return value;
  }

  /** Throws as PHP or Symfony would, inside a `try`. Elsewhere the app would not start, so more likely we lack something. */
  throwIfCaught(className: string): void {
    if (this.catchers.blocks > 0 && this.source) throw new Thrown(new PhpObject(className), this.source);
  }

  nested<T>(work: () => T): T {
    if (this.#depth >= LIMITS.nesting) throw new LimitExceeded(`it nests more than ${LIMITS.nesting} calls`);
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }
}

/** The place where code is evaluated. */
export interface Frame {
  run: Run;
  /** Absolute. */
  path: string;
  /** Where the first line and column of the parsed text stand in the file. */
  start: Required<Source>;
  names: NameScope;
  variables: Map<string, Slot>;
  class?: { self: string; parent?: string; called: string };
  /** The parsed text, from which a condition is quoted. */
  code?: string;
  /** The call that is being evaluated, and when it began by the clock of `Suppositions`. */
  call?: Call;
  born?: number;
  yielded?: Yielded;
}

export function sourceOf({ loc }: Located, { start }: Frame): Source {
  if (!loc) return start;
  const { line, column } = loc;
  return { file: start.file, line: start.line + line - 1, column: column + (line === 1 ? start.column : 1) };
}

/** The cause, where an error means that the code is too large or too deep to evaluate. */
export function limitBehind(error: unknown): string | undefined {
  if (error instanceof LimitExceeded || error instanceof ArrayTooLarge) return error.message;
  return error instanceof RangeError ? 'it is too large or nested too deeply' : undefined;
}
