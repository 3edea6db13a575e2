import type { ParameterInfo } from '../../../classes/class-info.ts';
import { isBuiltin } from '../../../classes/type-names.ts';
import type { Compilation } from '../../../compiler/compilation.ts';
import type { Item, Value } from '../../../model/value.ts';
import { holdsValue, rewriteSlots } from './slots.ts';

/** By the built-in type that a parameter has. */
const PROCESSORS = ['float', 'bool'];

/** A variable is text. It is converted for a number or a boolean, and a marker on an optional parameter may lack it. */
export function fitEnvVariables(compilation: Compilation): void {
  for (const definition of compilation.builder.definitions.values()) {
    if (holdsValue(definition, (value) => envIn(value) !== undefined)) rewriteSlots(compilation, definition, fitted);
  }
}

function fitted(value: Value, { type, default: fallback }: ParameterInfo, { origin }: Item): Value {
  const written = envIn(value);
  if (written === undefined) return value;
  const processor = written.includes(':') ? undefined : PROCESSORS.find((name) => isBuiltin(type, name));
  const read = processor ? `${processor}:${written}` : written;
  if (!fallback || origin?.kind !== 'attribute' || /(?:^|:)(?:default|defined):/.test(read)) return `%env(${read})%`;
  return { kind: 'expression', text: `env('defined:${read.replace(/^.*:/, '')}') ? env('${read}') : undefined` };
}

function envIn(value: Value): string | undefined {
  return typeof value === 'string' ? /^%env\(([\w:.-]+)\)%$/.exec(value)?.[1] : undefined;
}
