import { Closure } from './closure.ts';
import { compare, expectArray, toInteger } from './conversions.ts';
import type { Evaluation, Outcome } from './evaluation.ts';
import type { Run } from './frame.ts';
import { sourceOf } from './frame.ts';
import { addImport, createScope, qualify } from './names.ts';
import type { Expression, For, Foreach, Statement, Switch, While } from './syntax-tree.ts';
import { Unknown } from './values.ts';
import { assign, forget, unset } from './variables.ts';

/** A statement that depends on something unknown is left out, and the code after it still runs. */
export function execute(node: Statement | null, evaluation: Evaluation): Outcome {
  if (!node) return undefined;
  const { run } = evaluation.frame;
  const source = sourceOf(node, evaluation.frame);
  run.source = source;
  run.spend(1);
  try {
    return executeKnown(node, evaluation);
  } catch (error) {
    if (!(error instanceof Unknown)) throw error;
    error.source ??= source;
    run.host.skipped(error);
    for (const target of assignedIn(node, run)) forget(target, error, evaluation);
    return undefined;
  }
}

function executeKnown(node: Statement, evaluation: Evaluation): Outcome {
  const { run, names } = evaluation.frame;
  switch (node.kind) {
    case 'expressionstatement':
      evaluation.evaluate(node.expression);
      return undefined;
    case 'program':
    case 'block':
    case 'declare':
      return executeAll(node.children, evaluation);
    case 'namespace':
      return executeAll(node.children, evaluation.fork({ names: createScope([node.name].flat().join('\\')) }));
    case 'usegroup':
      for (const { name, alias, type } of node.items) {
        addImport(names, type ?? node.type ?? 'class', node.name ? `${node.name}\\${name}` : name, alias?.name);
      }
      return undefined;
    case 'return':
      return { exit: 'return', value: node.expr ? evaluation.attempt(node.expr) : null };
    case 'if':
      return execute(evaluation.holds(node.test) ? node.body : node.alternate, evaluation);
    case 'switch':
      return executeSwitch(node, evaluation);
    case 'foreach':
      return loop(foreachRounds(node, evaluation), node.body, evaluation);
    case 'for':
      return loop(forRounds(node, evaluation), node.body, evaluation);
    case 'while':
    case 'do':
      return loop(whileRounds(node, evaluation), node.body, evaluation);
    case 'break':
    case 'continue':
      return { exit: node.kind, levels: node.level ? toInteger(evaluation.evaluate(node.level)) : 1 };
    case 'try': {
      const outcome = execute(node.body, evaluation);
      return execute(node.always, evaluation) ?? outcome;
    }
    case 'unset':
      for (const variable of node.variables) unset(variable, evaluation);
      return undefined;
    case 'constantstatement':
      for (const { name, value } of node.constants)
        run.constants.set(qualify(names, name.name), evaluation.attempt(value));
      return undefined;
    case 'function':
    case 'class':
    case 'interface':
    case 'trait':
    case 'enum':
    case 'noop':
    case 'inline':
    case 'echo':
    case 'halt':
      return undefined;
    default:
      throw new Unknown(`a "${(node as Statement).kind}" statement is not evaluated`);
  }
}

function executeAll(statements: Statement[], evaluation: Evaluation): Outcome {
  const { run, names } = evaluation.frame;
  // A function can be called above its declaration.
  for (const node of statements) {
    if (node.kind !== 'function') continue;
    const declared = new Closure(node, evaluation.fork({ variables: new Map() }));
    run.functions.set(qualify(names, node.name.name).toLowerCase(), declared);
  }
  for (const statement of statements) {
    const outcome = execute(statement, evaluation);
    if (outcome) return outcome;
  }
  return undefined;
}

function executeSwitch({ test, body: { children } }: Switch, evaluation: Evaluation): Outcome {
  const subject = evaluation.evaluate(test);
  let first = children.findIndex((arm) => arm.test && compare(subject, evaluation.evaluate(arm.test)) === 0);
  if (first < 0) first = children.findIndex((arm) => !arm.test);
  for (const arm of first < 0 ? [] : children.slice(first)) {
    const outcome = execute(arm.body, evaluation);
    if (outcome) return passOn(outcome);
  }
  return undefined;
}

function loop(rounds: Iterable<unknown>, body: Statement | null, evaluation: Evaluation): Outcome {
  for (const _ of rounds) {
    evaluation.frame.run.spend(1);
    const outcome = execute(body, evaluation);
    if (outcome && !(outcome.exit === 'continue' && outcome.levels <= 1)) return passOn(outcome);
  }
  return undefined;
}

/** What is left of an exit once it has left one loop or switch. */
function passOn(outcome: NonNullable<Outcome>): Outcome {
  if (outcome.exit === 'return') return outcome;
  return outcome.levels > 1 ? { exit: outcome.exit, levels: outcome.levels - 1 } : undefined;
}

function* foreachRounds({ source, key, value }: Foreach, evaluation: Evaluation): Iterable<unknown> {
  if (value.kind === 'variable' && value.byref) {
    const cause = new Unknown('a loop by reference is not evaluated');
    forget(source, cause, evaluation);
    throw cause;
  }
  for (const entry of expectArray(evaluation.evaluate(source)).entries) {
    if (key) assign(key, entry[0], evaluation);
    assign(value, entry[1], evaluation);
    yield;
  }
}

function* forRounds({ init, test, increment }: For, evaluation: Evaluation): Iterable<unknown> {
  for (const expression of init) evaluation.evaluate(expression);
  while (test.map((condition) => evaluation.holds(condition)).at(-1) ?? true) {
    yield;
    for (const expression of increment) evaluation.evaluate(expression);
  }
}

function* whileRounds({ kind, test }: While, evaluation: Evaluation): Iterable<unknown> {
  if (kind === 'do') yield;
  while (evaluation.holds(test)) yield;
}

/** The targets of the assignments anywhere in a statement. */
function assignedIn(statement: Statement, { assignments }: Run): Expression[] {
  let targets = assignments.get(statement);
  if (targets) return targets;
  targets = [];
  const nodes: object[] = [statement];
  for (const node of nodes) {
    const { kind, left, what, variables } = node as { kind?: string; variables?: Expression[] } & Record<
      'left' | 'what',
      Expression
    >;
    if (kind === 'closure' || kind === 'arrowfunc') continue;
    if (kind === 'assign' || kind === 'assignref') targets.push(left);
    if (kind === 'pre' || kind === 'post') targets.push(what);
    if (kind === 'unset') targets.push(...(variables ?? []));
    for (const [field, child] of Object.entries(node)) {
      if (field !== 'loc' && child && typeof child === 'object') nodes.push(child);
    }
  }
  assignments.set(statement, targets);
  return targets;
}
