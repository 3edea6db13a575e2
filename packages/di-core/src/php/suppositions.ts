import type { Condition } from '../model/uncertainty.ts';
import { type Exit, Maybe, PhpArray, type PhpValue, presumed, type Slot, Unknown } from './values.ts';

/** The values that variables and properties were given; `undefined` where one was unset. */
export type Changes = Map<Slot, PhpValue | undefined>;

/** An exit that the code may have taken, so that what follows it may not run. */
export interface PossibleExit {
  condition: Condition;
  exit: Exit;
}

interface Supposition {
  condition: Condition;
  exit: Exit | undefined;
  openedAt: number;
  /** What the slots held before it. */
  earlier: Changes;
}

/** The undecided conditions that the code now stands under, innermost last, and what was changed under each. */
export class Suppositions {
  /** Ticks at each supposition. What was made under one needs no undoing, and is as certain as the code around it. */
  clock = 0;
  readonly #open: Supposition[] = [];

  get depth(): number {
    return this.#open.length;
  }

  get condition(): Condition | undefined {
    return this.#open.at(-1)?.condition;
  }

  /** The innermost condition, if it arose after a time. */
  conditionSince(time: number): Condition | undefined {
    const innermost = this.#open.at(-1);
    return innermost && innermost.openedAt > time ? innermost.condition : undefined;
  }

  open(condition: Condition, exit?: Exit): void {
    this.#open.push({ condition, exit, openedAt: ++this.clock, earlier: new Map() });
  }

  write(slot: Slot, value: PhpValue | undefined): void {
    const innermost = this.#open.at(-1);
    if (innermost && innermost.openedAt > (slot.born ?? 0) && !innermost.earlier.has(slot)) {
      innermost.earlier.set(slot, slot.value);
    }
    slot.value = value;
    slot.exclusive = false;
  }

  /** Ends the innermost supposition and undoes its changes, which it gives. */
  takeBack(): Changes {
    const changes: Changes = new Map();
    for (const [slot, earlier] of this.#open.pop()?.earlier ?? []) {
      changes.set(slot, slot.value);
      slot.value = earlier;
      slot.exclusive = false;
    }
    return changes;
  }

  /** Ends the suppositions above a depth. Their changes may or may not have happened. */
  closeAbove(depth: number): PossibleExit[] {
    const exits: PossibleExit[] = [];
    while (this.#open.length > depth) {
      const { condition, exit } = this.#open.at(-1) as Supposition;
      if (exit) exits.unshift({ condition, exit });
      for (const [slot, value] of this.takeBack()) this.write(slot, either(slot.value, value, condition));
    }
    return exits;
  }
}

/** What is known of a value that is one of two, depending on a condition. */
export function either(first: PhpValue, second: PhpValue, condition: Condition): PhpValue;
export function either(first: PhpValue | undefined, second: PhpValue | undefined, at: Condition): PhpValue | undefined;
export function either(
  first: PhpValue | undefined,
  second: PhpValue | undefined,
  condition: Condition,
): PhpValue | undefined {
  if (first === second) return first;
  if (first === undefined || second === undefined) return new Maybe(first ?? second ?? null, condition);
  if (first instanceof Maybe || second instanceof Maybe) {
    return new Maybe(either(presumed(first), presumed(second), condition), condition);
  }
  if (!(first instanceof PhpArray && second instanceof PhpArray)) {
    return new Unknown('it depends on a condition that is not known', condition.source, [first, second]);
  }
  const joined = new PhpArray();
  for (const key of new Set([...first.entries.keys(), ...second.entries.keys()])) {
    const value = either(first.get(key), second.get(key), condition) ?? null;
    joined.set(key, value, first.sourceAt(key) ?? second.sourceAt(key));
  }
  return joined;
}
