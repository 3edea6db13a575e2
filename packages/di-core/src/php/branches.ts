import type { Condition } from '../model/uncertainty.ts';
import type { Evaluation, Outcome } from './evaluation.ts';
import { type Frame, sourceOf, Thrown } from './frame.ts';
import { type Changes, either, type PossibleExit } from './suppositions.ts';
import type { Expression, Located, Throw } from './syntax-tree.ts';
import { type PhpValue, type Slot, tolerating, Unknown } from './values.ts';

const MAX_QUOTED_LENGTH = 160;

/** One way of a condition, once it has been run and its changes undone. */
interface Way {
  outcome: Outcome;
  thrown?: Thrown;
  changes: Changes;
  exits: PossibleExit[];
}

/** Whether a condition holds. Where the code is not explored, an `Unknown` is thrown rather than given. */
export function decide(test: Expression, evaluation: Evaluation): boolean | Unknown {
  return decideBy(() => evaluation.holds(test), evaluation);
}

export function decideBy(test: () => boolean, { frame }: Evaluation): boolean | Unknown {
  return frame.run.explores ? tolerating(test) : test();
}

export function conditionAt(node: Located, frame: Frame): Condition {
  const line = node.loc && frame.code?.split('\n', node.loc.line).at(-1);
  const text = line?.trim().replace(/^\}\s*|\s*\{$/g, '');
  return { source: sourceOf(node, frame), text: text?.slice(0, MAX_QUOTED_LENGTH) };
}

/** Runs both ways of a condition, and keeps what they agree on. A way that ends in an exception does not count. */
export function eitherWay(
  condition: Condition,
  evaluation: Evaluation,
  first: () => Outcome,
  second: () => Outcome,
): Outcome {
  const { suppositions } = evaluation.frame.run;
  const ways = [first, second].map((work) => explore(condition, evaluation, work));
  const [one, other = one] = ways.filter(({ thrown }) => !thrown);
  if (!one || !other) throw ways[0]?.thrown;

  const valueIn = ({ changes }: Way, slot: Slot): PhpValue | undefined =>
    changes.has(slot) ? changes.get(slot) : slot.value;
  for (const slot of new Set([...one.changes.keys(), ...other.changes.keys()])) {
    suppositions.write(slot, either(valueIn(one, slot), valueIn(other, slot), condition));
  }
  for (const possible of new Set([...one.exits, ...other.exits])) suppositions.open(possible.condition, possible.exit);

  if (one.outcome?.exit === 'return' && other.outcome?.exit === 'return') {
    return { exit: 'return', value: either(one.outcome.value, other.outcome.value, condition) };
  }
  const [near, far] = reachOf(one.outcome) <= reachOf(other.outcome) ? [one, other] : [other, one];
  if (reachOf(far.outcome) > reachOf(near.outcome)) suppositions.open(condition, far.outcome);
  return near.outcome;
}

export function eitherValue(
  at: Located,
  evaluation: Evaluation,
  first: () => PhpValue,
  second: () => PhpValue,
): PhpValue {
  const returning = (work: () => PhpValue) => (): Outcome => ({ exit: 'return', value: tolerating(work) });
  const outcome = eitherWay(conditionAt(at, evaluation.frame), evaluation, returning(first), returning(second));
  return outcome?.exit === 'return' ? outcome.value : null;
}

/** Where nothing would catch it, the app would not start. More likely a guard was misjudged, so the code goes on. */
export function evaluateThrow(node: Throw, evaluation: Evaluation): never {
  const { run } = evaluation.frame;
  const source = sourceOf(node, evaluation.frame);
  if (run.explores && run.catchers.blocks > 0) throw new Thrown(evaluation.attempt(node.what), source);
  if (run.catchers.ways > 0) throw new Thrown(null, source);
  const cause = new Unknown('a "throw" statement is not evaluated', source);
  run.host.lost?.(cause, []);
  throw cause;
}

function explore(condition: Condition, { frame: { run } }: Evaluation, work: () => Outcome): Way {
  const { suppositions, catchers } = run;
  suppositions.open(condition);
  const { depth } = suppositions;
  const way: Way = { outcome: undefined, changes: new Map(), exits: [] };
  catchers.ways++;
  try {
    way.outcome = work();
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    way.thrown = error;
  } finally {
    catchers.ways--;
    way.exits = suppositions.closeAbove(depth);
    way.changes = suppositions.takeBack();
  }
  return way;
}

/** How much code an exit passes over. */
function reachOf(outcome: Outcome): number {
  if (!outcome) return 0;
  return outcome.exit === 'return' ? Number.MAX_SAFE_INTEGER : 2 * outcome.levels - Number(outcome.exit === 'continue');
}
