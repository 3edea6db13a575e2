import { LIMITS } from '../model/limits.ts';
import type { Evaluation } from './evaluation.ts';
import { share, store } from './slots.ts';
import { either } from './suppositions.ts';
import type { ClosureExpression, FunctionParts } from './syntax-tree.ts';
import { type Call, type Key, PhpArray, PhpObject, type PhpValue, type Slot, Unknown, Yielded } from './values.ts';

/** A closure, a declared function or a method, with the place where it was written. */
export class Closure extends PhpObject {
  readonly parts: FunctionParts;
  /** Its variables are the captured ones. */
  readonly scope: Evaluation;
  readonly #byReference: ReadonlySet<string> | undefined;

  constructor(parts: FunctionParts, scope: Evaluation, byReference?: ReadonlySet<string>) {
    super('Closure');
    this.parts = parts;
    this.scope = scope;
    this.#byReference = byReference;
  }

  static capture(node: ClosureExpression, evaluation: Evaluation): Closure {
    const { variables: outer, born } = evaluation.frame;
    const uses = node.uses ?? [];
    const byReference = new Set(uses.filter((use) => use.byref).map((use) => String(use.name)));
    const names = node.kind === 'arrowfunc' ? [...outer.keys()] : ['this', ...uses.map((use) => String(use.name))];
    const variables = new Map<string, Slot>();
    for (const name of names) {
      if (byReference.has(name) && !outer.has(name)) outer.set(name, { value: null, born });
      const slot = outer.get(name);
      if (slot) variables.set(name, byReference.has(name) ? slot : { value: share(slot) });
    }
    return new Closure(node, evaluation.fork({ variables }), byReference);
  }

  override call(method: string, call: Call): PhpValue | undefined {
    return method === '__invoke' ? this.invoke(call) : undefined;
  }

  /** It may have been called out of sight, so the variables that it shares are no longer known. */
  forgetShared(cause: Unknown): void {
    const { variables, run } = this.scope.frame;
    for (const [name, slot] of variables) if (this.#byReference?.has(name)) store(slot, cause, run);
  }

  invoke(call: Call): PhpValue {
    const { run } = this.scope.frame;
    if (run.suppositions.depth > LIMITS.phpConditions) {
      const cause = new Unknown('it stands under too many conditions that are not known', call.source);
      run.host.lost?.(cause, []);
      return cause;
    }
    const { clock: born, depth } = run.suppositions;
    const variables = new Map<string, Slot>();
    this.scope.frame.variables.forEach((slot, name) => {
      variables.set(name, this.#byReference?.has(name) ? slot : { value: slot.value, exclusive: false, born });
    });
    const yielded = this.parts.isGenerator ? new Yielded() : undefined;
    const inner = this.scope.enter(call, variables, yielded);
    let result: PhpValue = null;
    try {
      result = run.nested(() => this.#run(call, inner));
    } finally {
      for (const { condition, exit } of run.suppositions.closeAbove(depth)) {
        if (exit.exit === 'return') result = either(exit.value, result, condition);
      }
    }
    return yielded ?? result;
  }

  #run(call: Call, inner: Evaluation): PhpValue {
    const { body } = this.parts;
    this.#bindParameters(call, inner);
    if (!body) return null;
    if (!('children' in body)) return inner.evaluate(body);
    const outcome = inner.execute(body);
    return outcome?.exit === 'return' ? outcome.value : null;
  }

  #bindParameters({ arguments: given, slotAt }: Call, inner: Evaluation): void {
    const { variables, born } = inner.frame;
    const taken: Key[] = [];
    this.parts.arguments.forEach(({ name: { name }, value: fallback, variadic, byref, flags }, position) => {
      const key = given.get(position) === undefined ? name : position;
      let value = variadic ? restOf(given, taken) : given.get(key);
      taken.push(key);
      if (value === undefined) value = fallback ? inner.attempt(fallback) : new Unknown(`$${name} is not passed`);
      const referred = byref ? slotAt?.(key) : undefined;
      variables.set(name, referred ?? { value, exclusive: false, born });
      const self = flags ? variables.get('this')?.value : undefined;
      if (self instanceof PhpObject) self.setProperty(name, value);
    });
  }
}

/** What a variadic parameter receives. */
function restOf(given: PhpArray, taken: Key[]): PhpArray {
  return new PhpArray().spread(PhpArray.from([...given.entries].filter(([key]) => !taken.includes(key))));
}
