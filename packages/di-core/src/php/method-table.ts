import type { Source } from '../model/origin.ts';
import type { Call, PhpValue } from './values.ts';

/** A call's arguments in the order of the signature, however they were passed; `undefined` where one is left out. */
export type Given = (PhpValue | undefined)[];

type Body<Target, Result> = (target: Target, given: Given, source: Source, call: Call) => Result;

/** Methods or functions by their name in lower case. */
export type MethodTable<Target> = ReadonlyMap<string, (target: Target, call: Call) => PhpValue | undefined>;

/** Each key is a signature such as 'call(method, arguments)', with Symfony's parameter names for named arguments. */
export function defineMethods<Target>(
  bodies: Record<string, Body<Target, PhpValue> | Body<Target, void>>,
): MethodTable<Target> {
  const table = new Map<string, (target: Target, call: Call) => PhpValue | undefined>();
  for (const [signature, body] of Object.entries(bodies)) {
    const [name = '', ...parameters] = signature.match(/[\w\\]+/g) ?? [];
    table.set(name.toLowerCase(), (target, call) => {
      const { arguments: passed, source } = call;
      const { isList } = passed;
      const given = parameters.map((parameter, at) => passed.get(isList || passed.entries.has(at) ? at : parameter));
      return body(target, given, source, call) as PhpValue | undefined;
    });
  }
  return table;
}
