import { isStatic, toValue } from '../../../classes/static-value.ts';
import type { Source } from '../../../model/origin.ts';
import { isKind, type Value } from '../../../model/value.ts';
import { hasItems, mapList, mapValue, replaceItems, withValue } from '../../../model/walk.ts';
import type { Compilation } from '../../compilation.ts';

/** Replaces each constant and enum case by its value. One whose class cannot be read stays as its name. */
export function resolveConstants(compilation: Compilation): void {
  const { builder, classes } = compilation;
  if (!classes.reader) return;
  const resolve = (value: Value, source: Source | undefined): Value =>
    mapValue(value, (part) =>
      isKind(part, 'constant') || isKind(part, 'enum') ? evaluate(compilation, part, source) : part,
    );
  for (const parameter of builder.parameters.values()) {
    parameter.value = resolve(parameter.value, parameter.origin.source);
  }
  for (const [, definition] of builder.where((it) => hasItems(it) || it.bindings.length > 0)) {
    replaceItems(definition, (item) => withValue(item, resolve(item.value, item.origin?.source)));
    definition.bindings = mapList(definition.bindings, (binding) => {
      const value = resolve(binding.value, binding.origin.source);
      return value === binding.value ? binding : { ...binding, value };
    });
  }
}

function evaluate(compilation: Compilation, written: Value & { name: string }, source: Source | undefined): Value {
  const { builder, classes } = compilation;
  const [name = '', property] = written.name.split('->');
  const value = classes.reader?.constant(name);
  if (isStatic(value, 'enum')) {
    if (property === 'value') return value.backing ?? written;
    return property === 'name' ? name.slice(name.lastIndexOf(':') + 1) : { kind: 'enum', name: value.name };
  }
  if (value !== undefined) return isStatic(value, 'unknown') ? written : toValue(value);

  const [className = '', member] = name.split('::');
  const isKnown = member !== undefined && classes.find(className)?.source !== undefined;
  if (isKnown && classes.ancestry(className).unread.length === 0 && classes.hasAllMembers(className)) {
    builder.report({
      severity: 'error',
      code: 'invalid-argument',
      message: `"${className}" has no constant or case "${member}".`,
      hint: 'Check its spelling; upper and lower case differ.',
      source,
    });
  }
  return written;
}
