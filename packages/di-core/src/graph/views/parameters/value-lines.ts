import { valueText } from '../../explain/value-text.ts';
import type { Value } from '../../types.ts';

/** A value as YAML would lay it out, with each entry of an array on a line of its own. */
export function valueLines(value: Value): string[] {
  if (!isFilledArray(value)) return [valueText(value)];
  return value.items.flatMap(({ key, value: inner }, position) => {
    const head = key === position ? '-' : `${key}:`;
    if (!isFilledArray(inner)) return [`${head} ${valueText(inner)}`];
    return [head, ...valueLines(inner).map((line) => `  ${line}`)];
  });
}

function isFilledArray(value: Value): value is Extract<Value, { items: unknown }> {
  return typeof value === 'object' && value?.kind === 'array' && value.items.length > 0;
}
