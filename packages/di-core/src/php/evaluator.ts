import { abandonScope } from './abandon.ts';
import { decide, decideBy, eitherValue, evaluateThrow } from './branches.ts';
import { callFunction, evaluateCall, evaluateNew } from './calls.ts';
import { Closure } from './closure.ts';
import { classNameOf, readClassConstant, readConstant, readMagicConstant } from './constants.ts';
import { entriesOf, isIdentical, toBoolean, toKey, toList, toText } from './conversions.ts';
import type { Evaluation, Outcome } from './evaluation.ts';
import { type Frame, sourceOf } from './frame.ts';
import { applyBinary, applyUnary, parseNumber, step } from './operators.ts';
import { execute } from './statements.ts';
import type { ArrayLiteral, Binary, Expression, Match, Statement, Ternary } from './syntax-tree.ts';
import {
  type Call,
  known,
  Maybe,
  PhpArray,
  PhpObject,
  type PhpValue,
  presumed,
  SomeText,
  tolerating,
  Unknown,
} from './values.ts';
import { assign, bindReference, evaluateAssignment, lookUp, read } from './variables.ts';

/** Works out the value of PHP code from its syntax tree. The code reaches nothing but its run's `Host`. */
export class Evaluator implements Evaluation {
  readonly frame: Frame;

  constructor(frame: Frame) {
    this.frame = frame;
  }

  fork(changes: Partial<Frame>): Evaluator {
    return new Evaluator({ ...this.frame, ...changes });
  }

  enter(call: Call, variables: Frame['variables'], yielded: Frame['yielded']): Evaluator {
    // A spread would take longer than most calls do.
    const { run, path, start, names, class: owner, code } = this.frame;
    const born = run.suppositions.clock;
    return new Evaluator({ run, path, start, names, variables, class: owner, code, call, born, yielded });
  }

  execute(statement: Statement | null): Outcome {
    return execute(statement, this);
  }

  evaluate(node: Expression): PhpValue {
    this.frame.run.spend(1);
    try {
      return this.#evaluate(node);
    } catch (error) {
      if (error instanceof Unknown) error.source ??= sourceOf(node, this.frame);
      throw error;
    }
  }

  attempt(node: Expression): PhpValue {
    try {
      return this.evaluate(node);
    } catch (error) {
      if (error instanceof Unknown) return error.consequence();
      throw error;
    }
  }

  holds(condition: Expression): boolean {
    return toBoolean(this.evaluate(condition));
  }

  #evaluate(node: Expression): PhpValue {
    const { frame } = this;
    // The most frequent kinds come first, since the cases are tried in turn.
    switch (node.kind) {
      case 'string':
        return node.value;
      case 'variable':
        return read(node, this);
      case 'call':
        return evaluateCall(node, this);
      case 'assign':
        return evaluateAssignment(node, this);
      case 'bin':
        return this.#binary(node);
      case 'array':
        return this.#array(node);
      case 'offsetlookup':
      case 'propertylookup':
      case 'nullsafepropertylookup':
        return read(node, this);
      case 'staticlookup':
        return node.offset.kind === 'variable' ? read(node, this) : readClassConstant(node, this);
      case 'nowdoc':
      case 'boolean':
        return node.value;
      // The bare key in "$array[key]", and the name in `Class::{…}`.
      case 'identifier':
        return node.name;
      case 'encapsedpart':
        return this.evaluate(node.expression);
      case 'literal':
        return this.evaluate(node.value);
      case 'number':
        return parseNumber(node.value);
      case 'nullkeyword':
        return null;
      case 'encapsed':
        if (node.type === 'shell') throw new Unknown('a shell command is never run');
        return frame.run.charge(node.value.reduce((text, part) => text + toText(this.evaluate(part.expression)), ''));
      case 'magic':
        return readMagicConstant(node, frame);
      case 'name':
        return readConstant(node, frame);
      case 'isset':
        return node.variables.every((variable) => !isIdentical(lookUp(variable, this) ?? null, null));
      case 'empty':
        return !toBoolean(lookUp(node.expression, this) ?? null);
      case 'assignref':
        return bindReference(node.left, node.right, this);
      case 'throw':
        return evaluateThrow(node, this);
      case 'yield':
      case 'yieldfrom':
        return this.#yield(node);
      case 'clone': {
        const original = known(this.evaluate(node.what));
        return (original instanceof PhpObject && original.clone()) || new Unknown('this clone is not evaluated');
      }
      case 'pre':
      case 'post': {
        const before = this.evaluate(node.what);
        const after = step(node.type, before);
        assign(node.what, after, this);
        return node.kind === 'pre' ? after : before;
      }
      case 'unary':
        return applyUnary(node.type, this.evaluate(node.what));
      case 'cast':
        return applyUnary(node.type, this.evaluate(node.expr));
      case 'silent':
        return this.evaluate(node.expr);
      case 'retif':
        return this.#ternary(node);
      case 'match':
        return this.#match(node);
      case 'new':
        return evaluateNew(node, this);
      case 'closure':
      case 'arrowfunc':
        return Closure.capture(node, this);
      case 'include':
        return this.#include(node);
      default:
        throw abandonScope(new Unknown(`a "${node.kind}" expression is not evaluated`, sourceOf(node, frame)), frame);
    }
  }

  #include(node: Expression & { kind: 'include' }): PhpValue {
    const { frame } = this;
    const path = tolerating(() => toText(this.evaluate(node.target)));
    if (path instanceof Unknown) throw abandonScope(path, frame);
    const result = frame.run.nested(() => frame.run.host.include?.(path, node.once, frame));
    if (result !== undefined) return result;
    throw abandonScope(new Unknown('an included file cannot be read', sourceOf(node, frame)), frame);
  }

  #array({ items }: ArrayLiteral): PhpArray {
    const array = new PhpArray();
    let gap: Unknown | undefined;
    for (const item of items) {
      if (!item) continue;
      const { key, value, unpack } = item.kind === 'entry' ? item : { key: null, value: item, unpack: false };
      const part = unpack ? this.attempt(value) : key && this.attempt(key);
      if (part instanceof Unknown) gap ??= part;
      else if (unpack) array.spread(this.frame.run.charge(toList(part)));
      else array.set(key ? toKey(part) : undefined, this.attempt(value), sourceOf(item, this.frame));
    }
    if (gap) throw gap.withPartial(array);
    return array;
  }

  #binary(node: Binary): PhpValue {
    const { left, right } = node;
    const operator = node.type.toLowerCase();
    switch (operator) {
      case '&&':
      case 'and':
        return this.#logical(node, false);
      case '||':
      case 'or':
        return this.#logical(node, true);
      case '??':
        return this.#coalesce(node);
      case 'instanceof': {
        const object = known(this.evaluate(left));
        if (!(object instanceof PhpObject)) return false;
        const type = classNameOf(right, this);
        const answer = object.className === type || this.frame.run.host.isInstance?.(object, type);
        return answer ?? new Unknown(`whether this is a ${type} is not known`);
      }
      case '|>': {
        const call = { arguments: PhpArray.list([this.evaluate(left)]), source: sourceOf(node, this.frame) };
        return callFunction(this.evaluate(right), call, this);
      }
      default:
        // The right side may have an effect, so it is evaluated whatever the left gives.
        return this.frame.run.charge(applyBinary(operator, this.attempt(left), this.evaluate(right)));
    }
  }

  #coalesce({ left, right }: Binary): PhpValue {
    const value = this.frame.run.explores
      ? tolerating(() => lookUp(left, this) ?? null)
      : known(lookUp(left, this) ?? null);
    if (!(value instanceof Unknown) || value instanceof SomeText) return value ?? this.evaluate(right);
    return eitherValue(
      left,
      this,
      () => presumed(value) ?? value.consequence(),
      () => this.attempt(right),
    );
  }

  #logical({ left, right }: Binary, decisive: boolean): PhpValue {
    const first = decide(left, this);
    if (!(first instanceof Unknown)) return first === decisive ? decisive : this.holds(right);
    return eitherValue(
      left,
      this,
      () => decisive,
      () => decide(right, this),
    );
  }

  #ternary(node: Ternary): PhpValue {
    const { trueExpr: middle, falseExpr: last } = node;
    // The parser puts `and`, `or` and `xor` inside the last part, where PHP ranks them below the whole.
    if (last.kind === 'bin' && !last.parenthesizedExpression && /^[a-z]{2,3}$/i.test(last.type)) {
      return this.evaluate({ ...last, left: { ...node, falseExpr: last.left } });
    }
    const test = this.attempt(node.test);
    const holds = decideBy(() => toBoolean(test), this);
    if (holds instanceof Unknown) {
      return eitherValue(
        node.test,
        this,
        () => (middle ? this.attempt(middle) : test),
        () => this.attempt(last),
      );
    }
    if (!holds) return this.evaluate(last);
    return middle ? this.evaluate(middle) : test;
  }

  #match({ cond, arms }: Match): PhpValue {
    const subject = this.attempt(cond);
    const from = (first: number): PhpValue => {
      for (const [at, { conds, body }] of arms.entries()) {
        if (at < first || !conds) continue;
        const fits = decideBy(() => conds.some((condition) => isIdentical(subject, this.evaluate(condition))), this);
        if (fits === true) return this.evaluate(body);
        if (fits === false) continue;
        return eitherValue(
          cond,
          this,
          () => this.attempt(body),
          () => from(at + 1),
        );
      }
      const fallback = arms.find(({ conds }) => !conds);
      if (!fallback) throw new Unknown('no arm of the match fits');
      return this.evaluate(fallback.body);
    };
    return from(0);
  }

  #yield({ kind, key, value }: Expression & { kind: 'yield' | 'yieldfrom' }): PhpValue {
    const { yielded, run, born = 0 } = this.frame;
    const condition = run.suppositions.conditionSince(born);
    const add = (at: PhpValue | undefined, one: PhpValue): void =>
      yielded?.add(at, condition ? new Maybe(one, condition) : one);
    if (kind === 'yield') add(key ? this.attempt(key) : undefined, value && this.attempt(value));
    else for (const [at, one] of entriesOf(value && this.evaluate(value))) add(at, one);
    return null;
  }
}
