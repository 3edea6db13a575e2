import { DEFAULT_MESSAGES } from '../config/schema/deprecation.ts';
import type { Deprecation } from '../model/definition.ts';
import { declaredAt, type Fact, type Source } from '../model/origin.ts';
import { isBefore } from '../model/version.ts';
import { toText } from '../php/conversions.ts';
import type { Given } from '../php/method-table.ts';
import type { Following } from './following.ts';

export function fact<T>(value: T, source: Source): Fact<T> {
  return { value, origin: declaredAt(source) };
}

export function isPublicByDefault({ context: { settings } }: Following): boolean {
  return settings.dialect.defaultVisibility?.value ?? isBefore(settings.version, 4);
}

/** Before Symfony 5.1 it took a status and a message. */
export function deprecation(
  [first = true, second, third]: Given,
  of: 'service' | 'alias',
  source: Source,
): Fact<Deprecation> | undefined {
  if (first === false) return undefined;
  const message = toText((first === true ? second : third) ?? null) || DEFAULT_MESSAGES[of];
  return fact(
    first === true ? { message } : { package: toText(first), version: toText(second ?? null), message },
    source,
  );
}
