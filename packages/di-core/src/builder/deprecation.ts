import { DEFAULT_MESSAGES } from '../config/schema/deprecation.ts';
import type { Deprecation } from '../model/definition.ts';

/** Today's `(package, version, message)`, or the older `(true, message)` and `(message)`. */
export type DeprecationArguments =
  | [packageName: string, version: string, message?: string]
  | [deprecated?: boolean, message?: string]
  | [message: string];

export function toDeprecation(of: 'service' | 'alias', given: DeprecationArguments): Deprecation | undefined {
  const [first, second, third] = given;
  if (first === false) return undefined;
  if (typeof first !== 'string') return { message: second || DEFAULT_MESSAGES[of] };
  if (second === undefined) return { message: first || DEFAULT_MESSAGES[of] };
  return { package: first, version: second, message: third || DEFAULT_MESSAGES[of] };
}

export function describeDeprecation(deprecation: Deprecation | undefined, id: string): Deprecation | null {
  return deprecation
    ? { ...deprecation, message: deprecation.message.replace(/%(?:service|alias)_id%/g, () => id) }
    : null;
}
