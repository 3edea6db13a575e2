import type { ParameterInfo } from '../../../classes/class-info.ts';
import type { Signature } from '../../../classes/signature.ts';
import { formatType, isBuiltin } from '../../../classes/type-names.ts';
import type { Compilation } from '../../../compiler/compilation.ts';
import { parameterAt, rewriteArguments } from '../../../compiler/wiring/signatures.ts';
import { type Definition, defer } from '../../../model/definition.ts';
import { type Item, isKind, type Value } from '../../../model/value.ts';
import { holdsValue, rewriteSlots } from './slots.ts';

/** An iterator has none of their methods. */
const OTHER_COLLECTIONS = /^globalThis#(?:Readonly)?(?:Set|Map)$/;

/** An iterator becomes an array, a record or several arguments, where the parameter's type asks for that. */
export function injectArrays(compilation: Compilation): void {
  for (const [id, definition] of compilation.builder.definitions) {
    if (!holdsValue(definition, (value) => isKind(value, 'iterator'))) continue;
    rewriteSlots(compilation, definition, (value, slot) => fitted(value, slot, id, definition));
    rewriteArguments(compilation, definition, (items, lookup) =>
      lookup.status === 'found' ? spread(items, lookup) : items,
    );
  }
}

function fitted(value: Value, { name, type, source }: ParameterInfo, id: string, definition: Definition): Value {
  if (!isKind(value, 'iterator') || !type) return value;
  const choices = type.kind === 'union' ? type.types : [type];
  if (choices.some((choice) => isBuiltin(choice, 'iterable'))) return value;
  const array = choices.find((choice) => isBuiltin(choice, 'array'));
  if (array?.isKeyed) return { ...value, kind: 'array', isMap: true };
  if (array) return { ...value, kind: 'array', items: value.items.map((item, key) => ({ ...item, key })) };
  if (choices.some((choice) => choice.kind === 'class' && OTHER_COLLECTIONS.test(choice.name))) {
    defer(definition, {
      severity: 'error',
      code: 'invalid-argument',
      message: `"${definition.declaredId ?? id}" passes an iterator to $${name}, which takes ${formatType(type)}.`,
      hint: 'Declare it as an array, a Record or an Iterable.',
      ids: [id],
      source,
    });
  }
  return value;
}

/** A rest parameter of `any`, or of a collection, may be meant to get the iterator itself. */
function spread(items: readonly Item[], signature: Signature): readonly Item[] {
  const last = items.at(-1);
  const { variadic, type } = (last && parameterAt(signature, last.key)) ?? {};
  const takesServices = variadic && type?.kind === 'class' && !/^(?:globalThis|di-explorer)#/.test(type.name);
  if (!last || !takesServices || !isKind(last.value, 'iterator')) return items;
  return [
    ...items.slice(0, -1),
    ...last.value.items.map(({ value }, at) => ({ ...last, key: Number(last.key) + at, value })),
  ];
}
