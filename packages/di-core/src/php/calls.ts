import { Closure } from './closure.ts';
import { classNameOf, memberName, relativeClass } from './constants.ts';
import { expectArray, toText } from './conversions.ts';
import type { Evaluation } from './evaluation.ts';
import { sourceOf } from './frame.ts';
import { PURE_FUNCTIONS } from './functions.ts';
import { candidateNames, shortName, withoutRoot } from './names.ts';
import {
  type AnonymousClass,
  type CallExpression,
  type Expression,
  type Located,
  type NewExpression,
  type PropertyLookup,
  type StaticLookup,
  spelling,
} from './syntax-tree.ts';
import { type Call, Instance, known, PhpArray, PhpObject, type PhpValue, Unknown } from './values.ts';
import { forget } from './variables.ts';

const CHANGES_ITS_ARGUMENT = /^\\?(?:array_(?:push|pop|shift|unshift|splice|walk)|[ak-u]{0,2}sort|shuffle)$/i;

export function evaluateCall(node: CallExpression, evaluation: Evaluation): PhpValue {
  const { what } = node;
  if (isMethodLookup(what)) return callChain(node, evaluation);
  if (what.kind === 'staticlookup') return callStatic(what, node, evaluation);
  if (what.kind !== 'name') {
    return callFunction(evaluation.evaluate(what), evaluateArguments(node.arguments, node, evaluation), evaluation);
  }
  const names = candidateNames(evaluation.frame.names, 'function', spelling(what));
  if (node.arguments[0]?.kind === 'variadicplaceholder') return new FunctionReference(names, evaluation);
  try {
    return callNamed(names, evaluateArguments(node.arguments, node, evaluation), evaluation);
  } catch (error) {
    if (error instanceof Unknown && CHANGES_ITS_ARGUMENT.test(what.name)) forget(node.arguments[0], error, evaluation);
    throw error;
  }
}

export function evaluateNew(node: NewExpression, evaluation: Evaluation): PhpValue {
  if (node.what.kind === 'class') return invokableOf(node.what, evaluation);
  const className = classNameOf(node.what, evaluation);
  const call = evaluateArguments(node.arguments, node, evaluation);
  return evaluation.frame.run.host.instantiate?.(className, call) ?? new Instance(className, call);
}

/** Of an anonymous class, only its `__invoke` is evaluated, as a closure would be. */
function invokableOf({ body }: AnonymousClass, evaluation: Evaluation): PhpValue {
  const method = body.find((member) => member.kind === 'method' && member.name?.name.toLowerCase() === '__invoke');
  if (!method) throw new Unknown('an anonymous class is not evaluated');
  return new Closure(method, evaluation.fork({ variables: new Map() }));
}

/** Calls a closure, or a function by its name. */
export function callFunction(callee: PhpValue, call: Call, evaluation: Evaluation): PhpValue {
  if (callee instanceof PhpObject) return callMethod(callee, '__invoke', call, evaluation);
  const name = withoutRoot(toText(callee));
  if (!/^[\w\\]+$/.test(name)) throw new Unknown('this kind of callable is not evaluated');
  return callNamed([name], call, evaluation);
}

export function evaluateArguments(nodes: Expression[], at: Located, evaluation: Evaluation): Call {
  const values = new PhpArray();
  for (const node of nodes) {
    const source = sourceOf(node, evaluation.frame);
    if (node.kind === 'variadicplaceholder') throw new Unknown('a first-class callable is not evaluated');
    if (node.kind === 'variadic')
      values.spread(evaluation.frame.run.charge(expectArray(evaluation.evaluate(node.what))));
    else if (node.kind === 'namedargument') values.set(node.name, evaluation.attempt(node.value), source);
    else values.set(undefined, evaluation.attempt(node), source);
  }
  return { arguments: values, source: sourceOf(at, evaluation.frame) };
}

/** `strlen(...)` */
class FunctionReference extends PhpObject {
  readonly #invoke: (call: Call) => PhpValue;

  constructor(names: string[], evaluation: Evaluation) {
    super('Closure');
    this.#invoke = (call) => callNamed(names, call, evaluation);
  }

  override call(method: string, call: Call): PhpValue | undefined {
    return method === '__invoke' ? this.#invoke(call) : undefined;
  }
}

function isMethodLookup(node: Expression): node is PropertyLookup {
  return node.kind === 'propertylookup' || node.kind === 'nullsafepropertylookup';
}

/** A loop, not recursion: one fluent chain may hold all the services of a bundle. */
function callChain(last: CallExpression, evaluation: Evaluation): PhpValue {
  const links: { lookup: PropertyLookup; nodes: Expression[] }[] = [];
  let head: Expression = last;
  while (head.kind === 'call' && isMethodLookup(head.what)) {
    links.push({ lookup: head.what, nodes: head.arguments });
    head = head.what.what;
  }
  let target = evaluation.evaluate(head);
  for (const { lookup, nodes } of links.reverse()) {
    if (target === null && lookup.kind === 'nullsafepropertylookup') return null;
    evaluation.frame.run.spend(1);
    const call = evaluateArguments(nodes, lookup.offset, evaluation);
    target = callMethod(target, memberName(lookup.offset, evaluation), call, evaluation);
  }
  return target;
}

function callMethod(target: PhpValue, method: string, call: Call, evaluation: Evaluation): PhpValue {
  const object = known(target);
  if (!(object instanceof PhpObject)) throw new Unknown(`${method}() is called on what is no object`, call.source);
  const result = object.call(method.toLowerCase(), { ...call, name: method });
  return result === undefined ? giveUp(`${shortName(object.className)}::${method}`, call, evaluation) : result;
}

function callStatic({ what, offset }: StaticLookup, node: CallExpression, evaluation: Evaluation): PhpValue {
  const { run, class: current } = evaluation.frame;
  const className = classNameOf(what, evaluation);
  const method = memberName(offset, evaluation);
  const call = evaluateArguments(node.arguments, node, evaluation);
  const called = relativeClass(what) && current ? current.called : className;
  const result = run.host.callStatic(className, method, call, called);
  return result === undefined ? giveUp(`${shortName(className)}::${method}`, call, evaluation) : result;
}

function callNamed(names: string[], call: Call, evaluation: Evaluation): PhpValue {
  const { run } = evaluation.frame;
  for (const name of names.map((candidate) => candidate.toLowerCase())) {
    const declared = run.functions.get(name);
    if (declared) return callFunction(declared, call, evaluation);
    const pure = PURE_FUNCTIONS.get(name);
    if (pure && call.arguments.isList) {
      const invoke = (callback: PhpValue, ...values: PhpValue[]): PhpValue =>
        callFunction(callback, { arguments: PhpArray.list(values), source: call.source }, evaluation);
      return run.charge(
        pure(
          call.arguments.values().map((value) => run.charge(value)),
          invoke,
        ),
      );
    }
    const result = run.host.callFunction?.(name, call);
    if (result !== undefined) return result;
  }
  return giveUp(shortName(names[0] ?? ''), call, evaluation);
}

function giveUp(callee: string, call: Call, evaluation: Evaluation): never {
  const cause = new Unknown(`${callee}() is not evaluated`, call.source);
  // Code that is handed one of our objects may change it, whatever becomes of its result.
  if (call.arguments.values().some((value) => value instanceof PhpObject && value.isMutable)) {
    evaluation.frame.run.host.skipped(cause);
  }
  throw cause;
}
