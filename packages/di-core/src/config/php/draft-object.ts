import type { MethodTable } from '../../php/method-table.ts';
import type { Call, PhpValue } from '../../php/values.ts';
import type { Draft } from './draft.ts';
import { StandIn } from './stand-in.ts';
import type { Transcript } from './transcript.ts';

/** A handle on a draft: a `Definition`, an `Alias` or `inline_service()`. As an argument, an anonymous service. */
export class DraftObject extends StandIn {
  readonly draft: Draft;
  readonly #methods: MethodTable<DraftObject>;

  constructor(className: string, methods: MethodTable<DraftObject>, draft: Draft, transcript: Transcript) {
    super(className, transcript);
    this.draft = draft;
    this.#methods = methods;
  }

  override call(method: string, call: Call): PhpValue {
    const { id, condition } = this.draft;
    // What is certain is not changed by code that may not run.
    if (id !== undefined && !condition && this.transcript.run.suppositions.condition) {
      this.transcript.markAltered(id, call.source);
      return this;
    }
    return this.fluently(this.#methods, method, call);
  }
}
