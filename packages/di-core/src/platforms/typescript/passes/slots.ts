import type { ParameterInfo } from '../../../classes/class-info.ts';
import type { Compilation } from '../../../compiler/compilation.ts';
import { parameterAt, rewriteArguments } from '../../../compiler/wiring/signatures.ts';
import type { Definition } from '../../../model/definition.ts';
import { type Item, isKind, type Value } from '../../../model/value.ts';
import { itemsOf, mapList, visitValue, withValue } from '../../../model/walk.ts';

export function holdsValue(definition: Definition, matches: (value: Value) => boolean): boolean {
  let found = false;
  for (const { value } of [...itemsOf(definition), ...(definition.collected ?? [])]) {
    visitValue(value, (part) => {
      found ||= matches(part);
    });
  }
  return found;
}

/** Replaces each value whose receiver is known: a parameter, a property, or a member of an object that is one. */
export function rewriteSlots(
  compilation: Compilation,
  definition: Definition,
  rewrite: (value: Value, slot: ParameterInfo, item: Item) => Value,
): void {
  const { classes } = compilation;
  const fit = (item: Item, slot: ParameterInfo | undefined): Item => {
    const { value } = item;
    if (!slot) return item;
    if (!isKind(value, 'array')) return withValue(item, rewrite(value, slot, item));
    return withValue(item, { ...value, items: fitByName(value.items, slot.type?.properties?.() ?? []) });
  };
  const fitByName = <List extends readonly Item[]>(items: List, slots: readonly ParameterInfo[]): List | Item[] =>
    mapList(items, (item) =>
      fit(
        item,
        slots.find(({ name }) => name === item.key),
      ),
    );

  rewriteArguments(compilation, definition, (items, lookup) =>
    lookup.status === 'found' ? mapList(items, (item) => fit(item, parameterAt(lookup, item.key))) : items,
  );
  const className = definition.class?.value ?? '';
  definition.properties = fitByName(definition.properties, [...classes.properties(className)]);
  // An action's argument stands alone in a locator, under the key 'method($parameter)'.
  definition.collected &&= mapList(definition.collected, (item) => {
    if (!isKind(item.value, 'locator')) return item;
    const { parameters = [] } = classes.method(className, String(item.key).replace(/\(.*/, '')) ?? {};
    return { ...item, value: { ...item.value, items: fitByName(item.value.items, parameters) } };
  });
}
