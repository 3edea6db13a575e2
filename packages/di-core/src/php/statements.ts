import { abandonScope } from './abandon.ts';
import { conditionAt, decide, eitherWay, evaluateThrow } from './branches.ts';
import { Closure } from './closure.ts';
import { toInteger } from './conversions.ts';
import type { Evaluation, Outcome } from './evaluation.ts';
import { type Run, sourceOf, Thrown } from './frame.ts';
import { executeLoop, executeSwitch } from './loops.ts';
import { addImport, createScope, qualify, resolveClassName } from './names.ts';
import { type Expression, type If, type Name, nodesIn, type Statement, spelling, type Try } from './syntax-tree.ts';
import { PhpObject, Unknown } from './values.ts';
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
    for (const target of assignedIn(node, run)) forget(target, error.consequence(), evaluation);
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
      return executeIf(node, evaluation);
    case 'switch':
      return executeSwitch(node, evaluation);
    case 'foreach':
    case 'for':
    case 'while':
    case 'do':
      return executeLoop(node, evaluation);
    case 'break':
    case 'continue':
      return { exit: node.kind, levels: node.level ? toInteger(evaluation.evaluate(node.level)) : 1 };
    case 'try':
      return executeTry(node, evaluation);
    case 'throw':
      return evaluateThrow(node, evaluation);
    case 'static':
      declareStatics(node, evaluation);
      return undefined;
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
      throw abandonScope(new Unknown(`a "${(node as Statement).kind}" statement is not evaluated`), evaluation.frame);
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

function executeIf({ test, body, alternate }: If, evaluation: Evaluation): Outcome {
  const holds = decide(test, evaluation);
  if (!(holds instanceof Unknown)) return execute(holds ? body : alternate, evaluation);
  // A container that can be built at all does not take the way that ends in an exception.
  if (endsInThrow(body)) return execute(alternate, evaluation);
  if (endsInThrow(alternate)) return execute(body, evaluation);
  return eitherWay(
    conditionAt(test, evaluation.frame),
    evaluation,
    () => execute(body, evaluation),
    () => execute(alternate, evaluation),
  );
}

function endsInThrow(statement: Statement | null | undefined): boolean {
  return statement?.kind === 'block' ? endsInThrow(statement.children.at(-1)) : statement?.kind === 'throw';
}

function executeTry({ body, catches, always }: Try, evaluation: Evaluation): Outcome {
  const { run, names } = evaluation.frame;
  const blocks = catches.length > 0 ? 1 : 0;
  let outcome: Outcome;
  let thrown: Thrown | undefined;
  run.catchers.blocks += blocks;
  try {
    outcome = execute(body, evaluation);
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    thrown = error;
  } finally {
    run.catchers.blocks -= blocks;
  }
  if (thrown) {
    const { exception } = thrown;
    const fits = (type: Name): boolean =>
      !(exception instanceof PhpObject) ||
      run.host.isInstance?.(exception, resolveClassName(names, spelling(type))) !== false;
    const handler = catches.find(({ what }) => what.some(fits));
    if (!handler) {
      execute(always, evaluation);
      throw thrown;
    }
    if (handler.variable) assign(handler.variable, exception, evaluation);
    outcome = execute(handler.body, evaluation);
  }
  return execute(always, evaluation) ?? outcome;
}

function declareStatics({ variables }: Statement & { kind: 'static' }, evaluation: Evaluation): void {
  const { frame } = evaluation;
  for (const node of variables) {
    const isBare = node.kind === 'variable';
    const slot = frame.run.statics.get(node) ?? { value: isBare ? null : evaluation.attempt(node.defaultValue) };
    frame.run.statics.set(node, slot);
    frame.variables.set(String((isBare ? node : node.variable).name), slot);
  }
}

/** The targets of the assignments anywhere in a statement. */
function assignedIn(statement: Statement, { assignments }: Run): Expression[] {
  let targets = assignments.get(statement);
  if (targets) return targets;
  const nodes = nodesIn(statement, ({ kind }) => kind === 'closure' || kind === 'arrowfunc');
  targets = nodes.flatMap(({ kind, left, what, variables }) => {
    if (kind === 'assign' || kind === 'assignref') return left ?? [];
    if (kind === 'pre' || kind === 'post') return what ?? [];
    return (kind === 'unset' && variables) || [];
  });
  assignments.set(statement, targets);
  return targets;
}
