import { classNameOf, memberName } from './constants.ts';
import { expectArray, toInteger, toKey } from './conversions.ts';
import type { Evaluation } from './evaluation.ts';
import { sourceOf } from './frame.ts';
import { Element, share, store } from './slots.ts';
import type { ArrayLiteral, Assignment, Expression, OffsetLookup, StaticLookup } from './syntax-tree.ts';
import {
  known,
  Maybe,
  PhpArray,
  PhpObject,
  type PhpValue,
  presumed,
  type Slot,
  tolerating,
  Unknown,
} from './values.ts';

const SUPERGLOBAL = /^(?:_[A-Z]+|GLOBALS)$/;

export function read(node: Expression, evaluation: Evaluation): PhpValue {
  const value = lookUp(node, evaluation);
  if (value !== undefined) return presumed(value);
  throw new Unknown(node.kind === 'variable' ? `$${node.name} is not defined` : 'a key or property is not defined');
}

/** As `isset()` and `??` read: `undefined` for what does not exist, and a `Maybe` for what may not. */
export function lookUp(node: Expression, evaluation: Evaluation): PhpValue | undefined {
  switch (node.kind) {
    case 'variable': {
      const name = variableName(node);
      const slot = evaluation.frame.variables.get(name);
      if (!slot && SUPERGLOBAL.test(name)) throw new Unknown(`$${name} is known only at run time`);
      return share(slot);
    }
    case 'offsetlookup':
      return lookUpEntry(node, evaluation);
    case 'propertylookup':
    case 'nullsafepropertylookup': {
      const object = known(presumed(lookUp(node.what, evaluation) ?? null));
      if (!(object instanceof PhpObject)) return node.kind === 'propertylookup' ? undefined : null;
      const name = memberName(node.offset, evaluation);
      const slot = object.properties.get(name);
      if (!slot && !object.hasAllProperties) throw new Unknown(`the property $${name} is not known`);
      return share(slot);
    }
    case 'staticlookup':
      return node.offset.kind === 'variable' ? share(staticSlot(node, evaluation)) : evaluation.evaluate(node);
    default:
      return evaluation.evaluate(node);
  }
}

function lookUpEntry({ what, offset }: OffsetLookup, evaluation: Evaluation): PhpValue | undefined {
  // Reading one entry does not share the array.
  const slot = what.kind === 'variable' ? evaluation.frame.variables.get(variableName(what)) : undefined;
  const holder = (slot ? slot.value : lookUp(what, evaluation)) ?? null;
  const array = known(presumed(holder));
  if (!offset || array === null || typeof array === 'boolean' || typeof array === 'number') return undefined;
  const key = toKey(evaluation.evaluate(offset));
  if (typeof array === 'string') return /^-?\d+$/.test(String(key)) ? array.at(toInteger(key)) : undefined;
  const entry = expectArray(array).get(key);
  return holder instanceof Maybe && entry !== undefined ? new Maybe(entry, holder.condition) : entry;
}

/** The place that an expression names, which is made where it is missing; `undefined` where it names none. */
export function slotOf(node: Expression, evaluation: Evaluation): Slot | undefined {
  const { variables, born } = evaluation.frame;
  switch (node.kind) {
    case 'variable':
      return ensure(variables, variableName(node), born);
    case 'offsetlookup': {
      const array = slotOf(node.what, evaluation);
      if (!array) return undefined;
      const key = node.offset ? evaluation.attempt(node.offset) : nextIndexIn(array);
      if (!(key instanceof Unknown)) return new Element(array, toKey(key));
      store(array, key, evaluation.frame.run);
      return { value: key };
    }
    case 'propertylookup': {
      const object = known(evaluation.evaluate(node.what));
      if (!(object instanceof PhpObject)) throw new Unknown('a property is set on what is no object');
      return ensure(object.properties, memberName(node.offset, evaluation), object.born);
    }
    case 'staticlookup':
      return node.offset.kind === 'variable' ? staticSlot(node, evaluation) : undefined;
    default:
      return undefined;
  }
}

export function evaluateAssignment({ operator, left, right }: Assignment, evaluation: Evaluation): PhpValue {
  const combine = operator.slice(0, -1);
  const value = evaluation.attempt(combine ? { kind: 'bin', type: combine, left, right, loc: left.loc } : right);
  assign(left, value, evaluation);
  return value;
}

export function assign(target: Expression, value: PhpValue, evaluation: Evaluation): void {
  const { frame } = evaluation;
  if (target.kind === 'array' || target.kind === 'list') {
    destructure(target, value, evaluation);
    return;
  }
  const slot = slotOf(target, evaluation);
  if (!slot) throw new Unknown('this kind of assignment is not evaluated');
  if (target.kind === 'variable') {
    if (value instanceof PhpObject) value.retain();
    if (slot.value instanceof PhpObject) slot.value.release();
  }
  store(slot, value, frame.run, slot instanceof Element ? sourceOf(target, frame) : undefined);
}

/** `$left = &$right` */
export function bindReference(left: Expression, right: Expression, evaluation: Evaluation): PhpValue {
  const slot = slotOf(right, evaluation) ?? { value: evaluation.attempt(right) };
  if (left.kind === 'variable') evaluation.frame.variables.set(variableName(left), slot);
  else assign(left, new Unknown('a reference inside an array or an object is not evaluated'), evaluation);
  return share(slot) ?? null;
}

export function unset(target: Expression, evaluation: Evaluation): void {
  const { variables, run } = evaluation.frame;
  if (target.kind === 'variable') {
    const value = variables.get(variableName(target))?.value;
    if (value instanceof PhpObject) value.release();
    variables.delete(variableName(target));
    return;
  }
  const slot = slotOf(target, evaluation);
  if (slot) store(slot, undefined, run);
}

/** Makes the variable behind a target unknown, after code that may have changed it was left out. */
export function forget(target: Expression | null | undefined, cause: Unknown, evaluation: Evaluation): void {
  if (target?.kind === 'offsetlookup') forget(target.what, cause, evaluation);
  else if (target?.kind === 'array' || target?.kind === 'list') {
    for (const item of target.items) forget(item?.kind === 'entry' ? item.value : item, cause, evaluation);
  } else if (target?.kind === 'variable' || (target?.kind === 'propertylookup' && target.what.kind === 'variable')) {
    tolerating(() => assign(target, cause, evaluation));
  }
}

function destructure({ items }: ArrayLiteral, value: PhpValue, evaluation: Evaluation): void {
  items.forEach((item, position) => {
    const { key, value: target } = item?.kind === 'entry' ? item : { key: null, value: item };
    if (!target || (target.kind as string) === 'noop') return;
    const at = key ? toKey(evaluation.evaluate(key)) : position;
    const part = value instanceof Unknown || value === null ? value : presumed(expectArray(value).get(at) ?? null);
    assign(target, part, evaluation);
  });
}

function staticSlot({ what, offset }: StaticLookup, evaluation: Evaluation): Slot {
  const className = classNameOf(what, evaluation);
  const slot = evaluation.frame.run.host.staticProperty?.(className, variableName(offset));
  if (!slot) throw new Unknown(`a static property of ${className} is not evaluated`);
  return slot;
}

function ensure(slots: Map<string, Slot>, name: string, born: number | undefined): Slot {
  let slot = slots.get(name);
  if (!slot) {
    slot = { value: undefined, exclusive: false, born };
    slots.set(name, slot);
  }
  return slot;
}

function nextIndexIn({ value }: Slot): number {
  const array = presumed(value ?? null);
  return array instanceof PhpArray ? array.nextIndex : 0;
}

function variableName(node: Expression): string {
  if (node.kind === 'variable' && typeof node.name === 'string') return node.name;
  throw new Unknown('a variable with a computed name is not evaluated');
}
