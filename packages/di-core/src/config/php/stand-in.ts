import type { MethodTable } from '../../php/method-table.ts';
import { type Call, PhpObject, type PhpValue, Unknown } from '../../php/values.ts';
import type { Transcript } from './transcript.ts';

/** Stands in for one of Symfony's objects that config is written to. A method with no result is fluent. */
export abstract class StandIn extends PhpObject {
  readonly transcript: Transcript;

  constructor(className: string, transcript: Transcript) {
    super(className);
    this.transcript = transcript;
  }

  override get isMutable(): boolean {
    return true;
  }

  /** A call that cannot be evaluated is reported, and the chain that it stands in goes on. */
  protected fluently(methods: MethodTable<this>, method: string, call: Call): PhpValue {
    try {
      const body = methods.get(method);
      if (!body) throw new Unknown(`${this.className}::${call.name ?? method}() is not evaluated`);
      const result = body(this, call);
      return result === undefined ? this : result;
    } catch (error) {
      if (!(error instanceof Unknown)) throw error;
      this.transcript.warn(error, call.source);
      return isQuery(method) ? error : this;
    }
  }
}

/** An object with no state of its own. */
export class SimpleStandIn extends StandIn {
  readonly #methods: MethodTable<SimpleStandIn>;

  constructor(className: string, methods: MethodTable<SimpleStandIn>, transcript: Transcript) {
    super(className, transcript);
    this.#methods = methods;
  }

  override call(method: string, call: Call): PhpValue {
    return this.fluently(this.#methods, method, call);
  }
}

function isQuery(method: string): boolean {
  return /^(?:get|has|is|find)/.test(method);
}

/** Takes any call and keeps nothing: what a closure takes that has no bearing on the container. */
export class Sink extends PhpObject {
  override call(): PhpValue {
    return this;
  }
}
