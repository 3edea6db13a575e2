import type { Evaluation } from './evaluation.ts';
import type { Slot } from './frame.ts';
import type { ClosureExpression, FunctionParts } from './syntax-tree.ts';
import { type Call, PhpArray, PhpObject, type PhpValue, Unknown } from './values.ts';

/** A closure, a declared function or a method, with the place where it was written. */
export class Closure extends PhpObject {
  readonly parts: FunctionParts;
  /** Its variables are the captured ones. */
  readonly scope: Evaluation;
  readonly #byReference: ReadonlySet<string>;

  constructor(parts: FunctionParts, scope: Evaluation, byReference: ReadonlySet<string> = new Set()) {
    super('Closure');
    this.parts = parts;
    this.scope = scope;
    this.#byReference = byReference;
  }

  static capture(node: ClosureExpression, evaluation: Evaluation): Closure {
    const outer = evaluation.frame.variables;
    const uses = node.uses ?? [];
    const byReference = new Set(uses.filter((use) => use.byref).map((use) => String(use.name)));
    const names = node.kind === 'arrowfunc' ? [...outer.keys()] : ['this', ...uses.map((use) => String(use.name))];
    const variables = new Map<string, Slot>();
    for (const name of names) {
      if (byReference.has(name) && !outer.has(name)) outer.set(name, { value: null });
      const slot = outer.get(name);
      if (!slot) continue;
      slot.exclusive = false;
      variables.set(name, byReference.has(name) ? slot : { value: slot.value });
    }
    return new Closure(node, evaluation.fork({ variables }), byReference);
  }

  override call(method: string, call: Call): PhpValue | undefined {
    return method === '__invoke' ? this.invoke(call) : undefined;
  }

  invoke(call: Call): PhpValue {
    const variables = new Map<string, Slot>();
    for (const [name, slot] of this.scope.frame.variables) {
      variables.set(name, this.#byReference.has(name) ? slot : { value: slot.value });
    }
    const inner = this.scope.fork({ variables });
    const { body } = this.parts;
    return inner.frame.run.nested(() => {
      this.#bindParameters(call.arguments, inner);
      if (!body) return null;
      if (!('children' in body)) return inner.evaluate(body);
      const outcome = inner.execute(body);
      return outcome?.exit === 'return' ? outcome.value : null;
    });
  }

  #bindParameters(given: PhpArray, inner: Evaluation): void {
    const { variables } = inner.frame;
    const rest = new Map(given.entries);
    this.parts.arguments.forEach(({ name: { name }, value: fallback, variadic, flags }, position) => {
      const key = rest.has(position) ? position : name;
      let value = variadic ? new PhpArray().spread(PhpArray.from(rest)) : rest.get(key);
      rest.delete(key);
      if (value === undefined) value = fallback ? inner.attempt(fallback) : new Unknown(`$${name} is not passed`);
      variables.set(name, { value });
      const self = variables.get('this')?.value;
      if (flags && self instanceof PhpObject) self.properties.set(name, value);
    });
  }
}
