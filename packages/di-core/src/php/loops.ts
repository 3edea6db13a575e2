import { LIMITS } from '../model/limits.ts';
import type { Condition } from '../model/uncertainty.ts';
import { conditionAt, decide, decideBy, eitherWay } from './branches.ts';
import { compare, entriesOf, toKey } from './conversions.ts';
import type { Evaluation, Outcome } from './evaluation.ts';
import { Element } from './slots.ts';
import type { For, Foreach, Switch, While } from './syntax-tree.ts';
import { type Exit, Maybe, presumed, tolerating, Unknown } from './values.ts';
import { assign, slotOf } from './variables.ts';

/** One pass through a loop's body, which takes place only under its condition where it has one. */
type Round = Condition | undefined;

/** A loop whose rounds are not known is explored once, with unknown values. */
export function executeLoop(node: Foreach | For | While, evaluation: Evaluation): Outcome {
  const { run } = evaluation.frame;
  const endsRound = (exit: Exit): boolean => exit.exit === 'continue' && exit.levels <= 1;
  return asBreakable(evaluation, () => {
    for (const condition of roundsOf(node, evaluation)) {
      run.spend(1);
      const { depth } = run.suppositions;
      const outcome = condition ? exploreRound(node, condition, evaluation) : evaluation.execute(node.body);
      for (const possible of run.suppositions.closeAbove(depth)) {
        if (!endsRound(possible.exit)) run.suppositions.open(possible.condition, possible.exit);
      }
      if (outcome && !endsRound(outcome)) return outcome;
    }
    return undefined;
  });
}

function exploreRound(node: Foreach | For | While, condition: Condition, evaluation: Evaluation): Outcome {
  const { run } = evaluation.frame;
  const [spent, before] = [run.undecidedSteps.get(node) ?? 0, run.steps];
  if (spent > LIMITS.undecidedLoopSteps) {
    const cause = new Unknown('its undecided rounds take too many steps', condition.source);
    run.host.lost?.(cause, []);
    throw cause;
  }
  const outcome = eitherWay(
    condition,
    evaluation,
    () => evaluation.execute(node.body),
    () => undefined,
  );
  run.undecidedSteps.set(node, spent + Math.max(run.steps - before, 0));
  return outcome;
}

export function executeSwitch({ test, body: { children } }: Switch, evaluation: Evaluation): Outcome {
  const subject = evaluation.attempt(test);
  const runFrom = (first: number): Outcome => {
    for (const arm of first < 0 ? [] : children.slice(first)) {
      const outcome = evaluation.execute(arm.body);
      if (outcome) return outcome;
    }
    return { exit: 'break', levels: 1 };
  };
  const chooseFrom = (first: number): Outcome => {
    for (const [at, { test: label }] of children.entries()) {
      if (at < first || !label) continue;
      const fits = decideBy(() => compare(subject, evaluation.evaluate(label)) === 0, evaluation);
      if (fits === true) return runFrom(at);
      if (fits === false) continue;
      return eitherWay(
        conditionAt(label, evaluation.frame),
        evaluation,
        () => runFrom(at),
        () => chooseFrom(at + 1),
      );
    }
    return runFrom(children.findIndex((arm) => !arm.test));
  };
  return asBreakable(evaluation, () => chooseFrom(0));
}

/** Gives what is left of an exit, certain or possible, once it has left one loop or switch. */
function asBreakable({ frame: { run } }: Evaluation, work: () => Outcome): Outcome {
  const { depth } = run.suppositions;
  const outcome = work();
  for (const { condition, exit } of run.suppositions.closeAbove(depth)) {
    const rest = passOn(exit);
    if (rest) run.suppositions.open(condition, rest);
  }
  return outcome && passOn(outcome);
}

function passOn(exit: Exit): Outcome {
  if (exit.exit === 'return') return exit;
  return exit.levels > 1 ? { exit: exit.exit, levels: exit.levels - 1 } : undefined;
}

function roundsOf(node: Foreach | For | While, evaluation: Evaluation): Iterable<Round> {
  if (node.kind === 'foreach') return foreachRounds(node, evaluation);
  return node.kind === 'for' ? forRounds(node, evaluation) : whileRounds(node, evaluation);
}

function* foreachRounds({ source, key, value }: Foreach, evaluation: Evaluation): Iterable<Round> {
  const { frame } = evaluation;
  const entries = tolerating(() => entriesOf(evaluation.evaluate(source)));
  if (entries instanceof Unknown) {
    if (!frame.run.explores) throw entries;
    if (key) assign(key, entries, evaluation);
    assign(value, entries, evaluation);
    yield conditionAt(source, frame);
    return;
  }
  const array = value.kind === 'variable' && value.byref ? slotOf(source, evaluation) : undefined;
  for (const [at, entry] of entries) {
    if (key) assign(key, at, evaluation);
    if (array && value.kind === 'variable') frame.variables.set(String(value.name), new Element(array, toKey(at)));
    else assign(value, presumed(entry), evaluation);
    yield entry instanceof Maybe ? entry.condition : undefined;
  }
}

function* forRounds({ init, test, increment }: For, evaluation: Evaluation): Iterable<Round> {
  for (const expression of init) evaluation.evaluate(expression);
  for (;;) {
    const holds = test.map((condition) => decide(condition, evaluation)).at(-1) ?? true;
    if (holds instanceof Unknown) yield conditionAt(test[0] ?? {}, evaluation.frame);
    if (holds !== true) return;
    yield;
    for (const expression of increment) evaluation.evaluate(expression);
  }
}

function* whileRounds({ kind, test }: While, evaluation: Evaluation): Iterable<Round> {
  if (kind === 'do') yield;
  for (;;) {
    const holds = decide(test, evaluation);
    if (holds instanceof Unknown) yield conditionAt(test, evaluation.frame);
    if (holds !== true) return;
    yield;
  }
}
