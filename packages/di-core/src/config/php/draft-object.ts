import type { Call, PhpValue } from '../../php/values.ts';
import { type Api, ApiObject } from './api.ts';
import type { Draft } from './draft.ts';
import type { Transcript } from './transcript.ts';

/** A handle on a draft: a `Definition`, an `Alias` or `inline_service()`. As an argument, an anonymous service. */
export class DraftObject extends ApiObject {
  readonly draft: Draft;
  readonly #api: Api<DraftObject>;

  constructor(className: string, api: Api<DraftObject>, draft: Draft, transcript: Transcript) {
    super(className, transcript);
    this.draft = draft;
    this.#api = api;
  }

  override call(method: string, call: Call): PhpValue {
    return this.fluently(this.#api, method, call);
  }
}
