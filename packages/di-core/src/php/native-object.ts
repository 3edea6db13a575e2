import type { MethodTable } from './method-table.ts';
import { type Call, PhpObject, type PhpValue } from './values.ts';

/** An object whose methods are a table over some state. A method with no result is fluent. */
export class NativeObject<State> extends PhpObject {
  readonly state: State;
  readonly #methods: MethodTable<State>;

  constructor(className: string, methods: MethodTable<State>, state: State) {
    super(className);
    this.state = state;
    this.#methods = methods;
  }

  override call(method: string, call: Call): PhpValue | undefined {
    const body = this.#methods.get(method);
    const result = body?.(this.state, call);
    return body && result === undefined ? this : result;
  }
}
