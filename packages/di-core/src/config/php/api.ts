import type { Source } from '../../model/origin.ts';
import { type Call, PhpObject, type PhpValue, Unknown } from '../../php/values.ts';
import type { Transcript } from './transcript.ts';

/** A call's arguments in the order of the signature, however they were passed; `undefined` where one is left out. */
export type Given = (PhpValue | undefined)[];

type Body<Target, Result> = (target: Target, given: Given, source: Source) => Result;

/** Methods or functions by their name in lower case. */
export type Api<Target> = ReadonlyMap<string, (target: Target, call: Call) => PhpValue | undefined>;

/** Each key is a signature such as 'call(method, arguments)', with Symfony's parameter names for named arguments. */
export function defineApi<Target>(bodies: Record<string, Body<Target, PhpValue> | Body<Target, void>>): Api<Target> {
  const api = new Map<string, (target: Target, call: Call) => PhpValue | undefined>();
  for (const [signature, body] of Object.entries(bodies)) {
    const [name = '', ...parameters] = signature.match(/[\w\\]+/g) ?? [];
    api.set(name.toLowerCase(), (target, { arguments: passed, source }) => {
      const given = parameters.map((parameter, at) =>
        passed.entries.has(at) ? passed.get(at) : passed.get(parameter),
      );
      return body(target, given, source) as PhpValue | undefined;
    });
  }
  return api;
}

/** Stands in for one of Symfony's objects that config is written to. A method with no result is fluent. */
export abstract class ApiObject extends PhpObject {
  override readonly isMutable = true;
  readonly transcript: Transcript;

  constructor(className: string, transcript: Transcript) {
    super(className);
    this.transcript = transcript;
  }

  /** A call that cannot be evaluated is reported, and the chain that it stands in goes on. */
  protected fluently(api: Api<this>, method: string, call: Call): PhpValue {
    try {
      const body = api.get(method);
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
export class SimpleApiObject extends ApiObject {
  readonly #api: Api<SimpleApiObject>;

  constructor(className: string, api: Api<SimpleApiObject>, transcript: Transcript) {
    super(className, transcript);
    this.#api = api;
  }

  override call(method: string, call: Call): PhpValue {
    return this.fluently(this.#api, method, call);
  }
}

function isQuery(method: string): boolean {
  return /^(?:get|has|is|find)/.test(method);
}

/** Takes any call and keeps nothing: a bundle's config builder. */
export class Sink extends PhpObject {
  override call(): PhpValue {
    return this;
  }
}
