import type { Frame } from './frame.ts';
import type { Expression, Statement } from './syntax-tree.ts';
import type { Call, Exit, PhpValue } from './values.ts';

/** How a statement left its block, where it did not just end. */
export type Outcome = Exit | undefined;

/** What the modules for calls, variables and statements recurse through. `Evaluator` implements it. */
export interface Evaluation {
  readonly frame: Frame;
  /** Throws an `Unknown` for what it cannot work out. */
  evaluate(node: Expression): PhpValue;
  /** Gives the `Unknown` as a value, so that what stands around it still counts. */
  attempt(node: Expression): PhpValue;
  holds(condition: Expression): boolean;
  execute(statement: Statement | null): Outcome;
  /** An evaluation of another part of the same run. */
  fork(changes: Partial<Frame>): Evaluation;
  /** An evaluation of one call of a function that is written here. */
  enter(call: Call, variables: Frame['variables'], yielded: Frame['yielded']): Evaluation;
}
