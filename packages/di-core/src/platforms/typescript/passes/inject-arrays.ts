import type { ParameterInfo, TypeInfo } from '../../../classes/class-info.ts';
import { formatType, isBuiltin } from '../../../classes/type-names.ts';
import type { Compilation } from '../../../compiler/compilation.ts';
import { parameterAt, rewriteArguments } from '../../../compiler/wiring/signatures.ts';
import { type Definition, defer } from '../../../model/definition.ts';
import { type Item, isKind, type Value } from '../../../model/value.ts';
import { itemsOf, mapList, visitValue, withValue } from '../../../model/walk.ts';

type Slot = Pick<ParameterInfo, 'name' | 'type' | 'source' | 'variadic'>;

/** An iterator has none of their methods. */
const OTHER_COLLECTIONS = /^globalThis#(?:Readonly)?(?:Set|Map)$/;

/** An iterator becomes an array, a record or several arguments, where the parameter's type asks for that. */
export function injectArrays(compilation: Compilation): void {
  const { builder, classes } = compilation;
  for (const [id, definition] of builder.definitions) {
    if (!holdsIterator(definition)) continue;
    const fit = (item: Item, slot: Slot | undefined): Item =>
      slot ? withValue(item, fitted(item.value, slot, id, definition)) : item;
    rewriteArguments(compilation, definition, (items, lookup) => {
      if (lookup.status !== 'found') return items;
      const last = items.at(-1);
      const fitting = mapList(items, (item) => fit(item, parameterAt(lookup, item.key)));
      const rest = last && parameterAt(lookup, last.key);
      if (!last || !rest?.variadic || !isKind(last.value, 'iterator') || !namesService(rest.type)) return fitting;
      const spread = last.value.items.map(({ value }, at) => ({ ...last, key: Number(last.key) + at, value }));
      return [...fitting.slice(0, -1), ...spread];
    });
    const className = definition.class?.value ?? '';
    const properties = [...classes.properties(className)];
    definition.properties = mapList(definition.properties, (item) =>
      fit(
        item,
        properties.find(({ name }) => name === item.key),
      ),
    );
    // An action's argument stands alone in a locator, under the key 'method($parameter)'.
    definition.collected &&= mapList(definition.collected, (item) => {
      if (!isKind(item.value, 'locator')) return item;
      const { parameters = [] } = classes.method(className, String(item.key).replace(/\(.*/, '')) ?? {};
      const items = mapList(item.value.items, (it) =>
        fit(
          it,
          parameters.find(({ name }) => name === it.key),
        ),
      );
      return { ...item, value: { ...item.value, items } };
    });
  }
}

function holdsIterator(definition: Definition): boolean {
  let found = false;
  for (const { value } of [...itemsOf(definition), ...(definition.collected ?? [])]) {
    visitValue(value, (part) => {
      found ||= isKind(part, 'iterator');
    });
  }
  return found;
}

function fitted(value: Value, { name, type, source }: Slot, id: string, definition: Definition): Value {
  if (isKind(value, 'array')) {
    const members = type?.properties?.() ?? [];
    const fit = (item: Item): Item => {
      const member = members.find((it) => it.name === item.key);
      return member ? withValue(item, fitted(item.value, member, id, definition)) : item;
    };
    return { ...value, items: mapList(value.items, fit) };
  }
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

/** A rest parameter of `any` or of iterables may be meant to get the iterator itself. */
function namesService(type: TypeInfo | undefined): boolean {
  return type?.kind === 'class' && !/^(?:globalThis|di-explorer)#/.test(type.name);
}
