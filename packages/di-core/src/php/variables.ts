import { memberName } from './constants.ts';
import { expectArray, toKey } from './conversions.ts';
import type { Evaluation } from './evaluation.ts';
import { sourceOf } from './frame.ts';
import type { ArrayLiteral, Assignment, Expression, OffsetLookup } from './syntax-tree.ts';
import { type Key, known, PhpArray, PhpObject, type PhpValue, Unknown } from './values.ts';

const SUPERGLOBAL = /^(?:_[A-Z]+|GLOBALS)$/;

export function read(node: Expression, evaluation: Evaluation): PhpValue {
  const value = lookUp(node, evaluation);
  if (value !== undefined) return value;
  throw new Unknown(node.kind === 'variable' ? `$${node.name} is not defined` : 'a key or property is not defined');
}

/** As `isset()` and `??` read: `undefined` for what does not exist. */
export function lookUp(node: Expression, evaluation: Evaluation): PhpValue | undefined {
  switch (node.kind) {
    case 'variable': {
      const name = variableName(node);
      if (SUPERGLOBAL.test(name)) throw new Unknown(`$${name} is known only at run time`);
      const slot = evaluation.frame.variables.get(name);
      if (slot) slot.exclusive = false;
      return slot?.value;
    }
    case 'offsetlookup': {
      // Reading one element does not share the array.
      const slot = node.what.kind === 'variable' ? evaluation.frame.variables.get(variableName(node.what)) : undefined;
      const array = known(slot ? slot.value : (lookUp(node.what, evaluation) ?? null));
      if (array === null || !node.offset) return undefined;
      return expectArray(array).get(toKey(evaluation.evaluate(node.offset)));
    }
    case 'propertylookup':
    case 'nullsafepropertylookup': {
      const object = known(lookUp(node.what, evaluation) ?? null);
      if (!(object instanceof PhpObject)) return node.kind === 'propertylookup' ? undefined : null;
      const name = memberName(node.offset, evaluation);
      if (!object.properties.has(name)) throw new Unknown(`the property $${name} is not known`);
      return object.properties.get(name);
    }
    default:
      return evaluation.evaluate(node);
  }
}

export function evaluateAssignment({ operator, left, right }: Assignment, evaluation: Evaluation): PhpValue {
  const combine = operator.slice(0, -1);
  const value = evaluation.attempt(combine ? { kind: 'bin', type: combine, left, right, loc: left.loc } : right);
  assign(left, value, evaluation);
  return value;
}

export function assign(target: Expression, value: PhpValue, evaluation: Evaluation): void {
  switch (target.kind) {
    case 'variable': {
      const slot = evaluation.frame.variables.get(variableName(target));
      if (value instanceof PhpObject) value.retain();
      if (slot?.value instanceof PhpObject) slot.value.release();
      if (slot) Object.assign(slot, { value, exclusive: false });
      else evaluation.frame.variables.set(variableName(target), { value });
      return;
    }
    case 'offsetlookup':
      changeArray(target, evaluation, (array, key) => array.set(key, value, sourceOf(target, evaluation.frame)));
      return;
    case 'array':
    case 'list':
      destructure(target, value, evaluation);
      return;
    case 'propertylookup': {
      const object = known(evaluation.evaluate(target.what));
      if (!(object instanceof PhpObject)) throw new Unknown('a property is set on what is no object');
      object.properties.set(memberName(target.offset, evaluation), value);
      return;
    }
    default:
      throw new Unknown('this kind of assignment is not evaluated');
  }
}

export function unset(target: Expression, evaluation: Evaluation): void {
  if (target.kind === 'offsetlookup') changeArray(target, evaluation, (array, key) => array.delete(key ?? ''));
  else {
    const { variables } = evaluation.frame;
    const value = variables.get(variableName(target))?.value;
    if (value instanceof PhpObject) value.release();
    variables.delete(variableName(target));
  }
}

/** Makes the variable behind a target unknown, after code that may have changed it was left out. */
export function forget(target: Expression | null | undefined, cause: Unknown, evaluation: Evaluation): void {
  if (target?.kind === 'offsetlookup') forget(target.what, cause, evaluation);
  else if (target?.kind === 'variable' && typeof target.name === 'string') assign(target, cause, evaluation);
  else if (target?.kind === 'array' || target?.kind === 'list') {
    for (const item of target.items) forget(item?.kind === 'entry' ? item.value : item, cause, evaluation);
  }
}

function changeArray(
  { what, offset }: OffsetLookup,
  evaluation: Evaluation,
  change: (array: PhpArray, key: Key | undefined) => void,
): void {
  const key = offset ? toKey(evaluation.evaluate(offset)) : undefined;
  const slot = what.kind === 'variable' ? evaluation.frame.variables.get(variableName(what)) : undefined;
  if (slot?.exclusive) {
    change(expectArray(slot.value), key);
    return;
  }
  const before = lookUp(what, evaluation) ?? new PhpArray();
  if (before instanceof Unknown) return;
  const array = evaluation.frame.run.charge(expectArray(before).copy());
  change(array, key);
  assign(what, array, evaluation);
  if (slot) slot.exclusive = true;
}

function destructure({ items }: ArrayLiteral, value: PhpValue, evaluation: Evaluation): void {
  items.forEach((item, position) => {
    const { key, value: target } = item?.kind === 'entry' ? item : { key: null, value: item };
    if (!target || (target.kind as string) === 'noop') return;
    const at = key ? toKey(evaluation.evaluate(key)) : position;
    assign(target, value instanceof Unknown ? value : (expectArray(value).get(at) ?? null), evaluation);
  });
}

function variableName(node: Expression): string {
  if (node.kind === 'variable' && typeof node.name === 'string') return node.name;
  throw new Unknown('a variable with a computed name is not evaluated');
}
