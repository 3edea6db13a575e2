import { abandon, abandonCall } from './abandon.ts';
import { Closure } from './closure.ts';
import { classNameOf, memberName, relativeClass } from './constants.ts';
import { toList, toText } from './conversions.ts';
import type { Evaluation } from './evaluation.ts';
import { sourceOf } from './frame.ts';
import type { Builtin } from './library/builtin.ts';
import { FOLLOWED_ARGUMENTS, LIBRARY } from './library/index.ts';
import { candidateNames, shortName, withoutRoot } from './names.ts';
import { store } from './slots.ts';
import {
  type CallExpression,
  type ClassDeclaration,
  type Expression,
  type Located,
  type NewExpression,
  type PropertyLookup,
  type StaticLookup,
  spelling,
} from './syntax-tree.ts';
import {
  type Call,
  callWith,
  Instance,
  type Key,
  NativeClosure,
  PhpArray,
  PhpObject,
  type PhpValue,
  type Slot,
  SomeText,
  tolerating,
  Unknown,
} from './values.ts';
import { forget, slotOf } from './variables.ts';

/** PHP's functions that write to an argument, by its position. */
const WRITES_TO: readonly [RegExp, number][] = [
  [/^\\?array_(?:push|pop|shift|unshift|splice|walk\w*|multisort)$/i, 0],
  [/^\\?(?:[ak-u]{0,2}sort|nat(?:case)?sort|shuffle|prev|settype)$/i, 0],
  [/^\\?parse_str$/i, 1],
  [/^\\?preg_match(?:_all)?$/i, 2],
  [/^\\?str_i?replace$/i, 3],
  [/^\\?preg_replace(?:_callback)?$/i, 4],
];

/** PHP's functions whose result is a string, whatever they are given. */
const GIVES_TEXT = /^\\?(?:substr|sprintf|implode|hash|md5|sha1|base64_encode|strtr|uniqid|serialize)$/i;

export function evaluateCall(node: CallExpression, evaluation: Evaluation): PhpValue {
  const { what } = node;
  if (isMethodCall(node)) return callChain(node, evaluation);
  if (what.kind === 'staticlookup') return evaluateStaticCall(what, node, evaluation);
  if (what.kind !== 'name') {
    const callee = evaluation.attempt(what);
    return callOrRefer(node.arguments, node, evaluation, (call) => callFunction(callee, call, evaluation));
  }
  const names = candidateNames(evaluation.frame.names, 'function', spelling(what));
  try {
    return callOrRefer(node.arguments, node, evaluation, (call) => callNamed(names, call, evaluation));
  } catch (error) {
    if (error instanceof Unknown && evaluation.frame.run.explores && GIVES_TEXT.test(what.name)) {
      return new SomeText(error.reason, error.source);
    }
    const [, position] = WRITES_TO.find(([name]) => name.test(what.name)) ?? [];
    if (error instanceof Unknown && position !== undefined) {
      forget(node.arguments[position], error.consequence(), evaluation);
    }
    throw error;
  }
}

export function evaluateNew(node: NewExpression, evaluation: Evaluation): PhpValue {
  const { what } = node;
  if (what.kind === 'class') {
    const cause = new Unknown('the constructor of an anonymous class is not evaluated');
    abandonCall(cause, evaluateArguments(node.arguments, node, evaluation), evaluation.frame.run);
    return invokableOf(what, evaluation);
  }
  const className = tolerating(() => classNameOf(what, evaluation));
  const call = evaluateArguments(node.arguments, node, evaluation);
  if (className instanceof Unknown) return giveUp(className, call, evaluation);
  return evaluation.frame.run.host.instantiate?.(className, call) ?? new Instance(className, call);
}

/** An anonymous class counts as its one method that a container calls, which is evaluated as a closure would be. */
function invokableOf({ body }: ClassDeclaration, evaluation: Evaluation): PhpValue {
  const named = (name: string) => body.find((one) => one.kind === 'method' && one.name?.name.toLowerCase() === name);
  const method = named('__invoke') ?? named('process');
  if (!method) throw new Unknown('an anonymous class is not evaluated');
  return new Closure(method, evaluation.fork({ variables: new Map() }));
}

/** Calls a closure, a function by its name, or a method by `[$object, 'name']` or 'Class::name'. */
export function callFunction(callee: PhpValue, call: Call, evaluation: Evaluation): PhpValue {
  if (callee instanceof PhpObject || callee instanceof Unknown) return callMethod(callee, '__invoke', call, evaluation);
  const [owner = null, method] = callee instanceof PhpArray ? callee.values() : toText(callee).split('::');
  if (method === undefined) return callNamed([withoutRoot(toText(owner))], call, evaluation);
  if (typeof owner !== 'string') return callMethod(owner, toText(method), call, evaluation);
  return callStatic(withoutRoot(owner), toText(method), call, withoutRoot(owner), evaluation);
}

export function evaluateArguments(nodes: Expression[], at: Located, evaluation: Evaluation): Call {
  const { frame } = evaluation;
  const values = new PhpArray();
  let gap: Unknown | undefined;
  for (const node of nodes) {
    const source = sourceOf(node, frame);
    if (node.kind === 'variadicplaceholder') throw new Unknown('a first-class callable is not evaluated');
    if (node.kind === 'variadic') {
      const rest = tolerating(() => toList(evaluation.evaluate(node.what)));
      if (rest instanceof Unknown) gap ??= rest;
      else values.spread(frame.run.charge(rest));
    } else if (node.kind === 'namedargument') values.set(node.name, evaluation.attempt(node.value), source);
    else values.set(undefined, evaluation.attempt(node), source);
  }
  if (gap) {
    abandon(gap, [values], frame.run);
    throw gap;
  }
  const slotAt = (key: Key): Slot | undefined => {
    const node = typeof key === 'number' ? nodes[key] : nodes.find((one) => 'name' in one && one.name === key);
    return node && slotOf(node.kind === 'namedargument' ? node.value : node, evaluation);
  };
  return { name: undefined, arguments: values, source: sourceOf(at, frame), slotAt, scope: frame.class?.self };
}

/** Makes the call or, for `name(...)`, a closure that does. */
function callOrRefer(
  nodes: Expression[],
  at: Located,
  evaluation: Evaluation,
  invoke: (call: Call) => PhpValue,
  name?: string,
): PhpValue {
  if (nodes[0]?.kind === 'variadicplaceholder') return new NativeClosure(invoke, name);
  return invoke(evaluateArguments(nodes, at, evaluation));
}

type MethodCall = CallExpression & { what: PropertyLookup };

function isMethodCall(node: Expression): node is MethodCall {
  return node.kind === 'call' && (node.what.kind === 'propertylookup' || node.what.kind === 'nullsafepropertylookup');
}

/** A loop, not recursion: one fluent chain may hold all the services of a bundle. */
function callChain(last: CallExpression, evaluation: Evaluation): PhpValue {
  const { run } = evaluation.frame;
  const links: MethodCall[] = [];
  let head: Expression = last;
  for (; isMethodCall(head); head = head.what.what) links.push(head);
  let target = run.explores ? evaluation.attempt(head) : evaluation.evaluate(head);
  for (let link = links.pop(); link; link = links.pop()) {
    if (target === null && link.what.kind === 'nullsafepropertylookup') return null;
    run.spend(1);
    const object = target;
    try {
      target = callLink(object, link, evaluation);
    } catch (error) {
      if (!(error instanceof Unknown) || !run.explores) throw error;
      target = error.consequence();
      abandon(target, [object], run);
    }
  }
  return target;
}

function callLink(
  object: PhpValue,
  { what: { offset }, arguments: nodes }: MethodCall,
  evaluation: Evaluation,
): PhpValue {
  const method = offset.kind === 'identifier' ? offset.name : tolerating(() => memberName(offset, evaluation));
  return callOrRefer(nodes, offset, evaluation, (call) =>
    method instanceof Unknown ? giveUp(method, call, evaluation, object) : callMethod(object, method, call, evaluation),
  );
}

function callMethod(target: PhpValue, method: string, call: Call, evaluation: Evaluation): PhpValue {
  if (target instanceof Unknown && !evaluation.frame.run.explores) throw target;
  if (target instanceof Unknown) return giveUp(target.consequence(), call, evaluation, target);
  if (!(target instanceof PhpObject)) {
    return giveUp(new Unknown(`${method}() is called on what is no object`, call.source), call, evaluation);
  }
  call.name = method;
  const result = target.call(method.toLowerCase(), call);
  if (result !== undefined) return result;
  return giveUp(notEvaluated(`${shortName(target.className)}::${method}`, call), call, evaluation, target);
}

function evaluateStaticCall({ what, offset }: StaticLookup, node: CallExpression, evaluation: Evaluation): PhpValue {
  const { class: current, variables } = evaluation.frame;
  const callee = tolerating(() => ({
    className: classNameOf(what, evaluation),
    method: memberName(offset, evaluation),
  }));
  if (callee instanceof Unknown) {
    return callOrRefer(node.arguments, node, evaluation, (call) => giveUp(callee, call, evaluation));
  }
  const { className, method } = callee;
  const called = relativeClass(what) && current ? current.called : className;
  const self = variables.get('this')?.value;
  const invoke = (call: Call): PhpValue =>
    callStatic(className, method, self instanceof PhpObject ? { ...call, self } : call, called, evaluation);
  return callOrRefer(node.arguments, node, evaluation, invoke, method);
}

function callStatic(className: string, method: string, call: Call, called: string, evaluation: Evaluation): PhpValue {
  const result = evaluation.frame.run.host.callStatic(className, method, call, called);
  if (result !== undefined) return result;
  return giveUp(notEvaluated(`${shortName(className)}::${method}`, call), call, evaluation);
}

function callNamed(names: string[], call: Call, evaluation: Evaluation): PhpValue {
  const { run } = evaluation.frame;
  for (const candidate of names) {
    const name = candidate.toLowerCase();
    const declared = run.functions.get(name);
    if (declared) return callFunction(declared, call, evaluation);
    const builtin = LIBRARY.get(name);
    if (builtin && isFollowed(name, call)) return run.charge(callBuiltin(builtin, call, evaluation));
    const result = run.host.callFunction?.(name, call);
    if (result !== undefined) return result;
  }
  // A function may have been meant to write to an argument, which `evaluateCall()` sees to.
  throw tolerating(() => giveUp(notEvaluated(shortName(names[0] ?? ''), call), call, evaluation));
}

function isFollowed(builtin: string, { arguments: { isList, size } }: Call): boolean {
  return isList && size <= (FOLLOWED_ARGUMENTS.get(builtin) ?? size);
}

function callBuiltin(builtin: Builtin, call: Call, evaluation: Evaluation): PhpValue {
  const { run } = evaluation.frame;
  const values = call.arguments.values().map((value) => run.charge(value));
  try {
    return builtin(values, {
      given: evaluation.frame.call?.arguments,
      invoke: (callback, ...passed) => callFunction(callback, callWith(call.source, ...passed), evaluation),
      takesReference: (callback) => !(callback instanceof Closure) || callback.parts.arguments[0]?.byref === true,
      write: (position, value) => {
        const slot = call.slotAt?.(position);
        if (slot) store(slot, value, run);
      },
    });
  } catch (error) {
    if (!(error instanceof Unknown)) throw error;
    // Such a function changes no object, but a callback that it has not called might have.
    if (values.some(isCallback)) abandonCall(error, call, run);
    throw new Unknown(error.reason, error.source, values);
  }
}

function isCallback(value: PhpValue): boolean {
  if (!(value instanceof PhpArray)) return value instanceof Closure;
  return value.size === 2 && value.get(0) instanceof PhpObject && typeof value.get(1) === 'string';
}

function notEvaluated(callee: string, { source }: Call): Unknown {
  return new Unknown(`${callee}() is not evaluated`, source);
}

function giveUp(cause: Unknown, call: Call, { frame: { run } }: Evaluation, receiver: PhpValue = null): Unknown {
  abandonCall(cause, call, run, receiver);
  if (run.explores) return cause;
  throw cause;
}
