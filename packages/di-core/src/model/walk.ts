import type { Callable, Definition } from './definition.ts';
import type { Fact } from './origin.ts';
import { type Item, isCollection, isKind, type Value } from './value.ts';

/** Calls `visit` on a value and on everything inside it. */
export function visitValue(value: Value, visit: (value: Value) => void): void {
  visit(value);
  if (isCollection(value)) for (const item of value.items) visitValue(item.value, visit);
}

/** Rebuilds a value from the inside out. What `replace` leaves alone keeps its identity. */
export function mapValue(value: Value, replace: (value: Value) => Value): Value {
  if (!isCollection(value)) return replace(value);
  const items = mapList(value.items, (item) => withValue(item, mapValue(item.value, replace)));
  return replace(items === value.items ? value : { ...value, items });
}

export function withValue(item: Item, value: Value): Item {
  return value === item.value ? item : { ...item, value };
}

/** A definition's arguments, properties, getters and call arguments. */
export function itemsOf(definition: Definition): Item[] {
  const { properties, getters, calls } = definition;
  return [...definition.arguments, ...properties, ...getters, ...calls.flatMap((call) => call.arguments)];
}

export function hasItems({ arguments: items, properties, getters, calls }: Definition): boolean {
  return items.length + properties.length + getters.length + calls.length > 0;
}

/** Whether it may have a collection to fill. Most services have only scalars and references. */
export function mayHoldCollection(definition: Definition): boolean {
  if (definition.settled) return false;
  const { arguments: items, properties, getters, calls, collected } = definition;
  return (
    collected !== undefined || properties.length + getters.length + calls.length > 0 || items.some(holdsCollection)
  );
}

function holdsCollection({ value }: Item): boolean {
  return isCollection(value);
}

/** Replaces each of `itemsOf(definition)`. */
export function replaceItems(definition: Definition, replace: (item: Item) => Item): void {
  definition.arguments = mapList(definition.arguments, replace);
  if (definition.properties.length + definition.getters.length + definition.calls.length === 0) return;
  definition.properties = mapList(definition.properties, replace);
  definition.getters = mapList(definition.getters, replace);
  definition.calls = mapList(definition.calls, (call) => {
    const replaced = mapList(call.arguments, replace);
    return replaced === call.arguments ? call : { ...call, arguments: replaced };
  });
}

/** Replaces every value of a definition, at any depth, its factory's and configurator's service included. */
export function replaceValues(definition: Definition, replace: (value: Value) => Value): void {
  replaceItems(definition, (item) => withValue(item, mapValue(item.value, replace)));
  definition.collected &&= mapList(definition.collected, (item) => withValue(item, mapValue(item.value, replace)));
  definition.factory &&= replaceService(definition.factory, replace);
  definition.configurator &&= replaceService(definition.configurator, replace);
}

function replaceService(callable: Fact<Callable>, replace: (value: Value) => Value): Fact<Callable> {
  if (callable.value.kind !== 'service') return callable;
  const service = replace(callable.value.service);
  if (service === callable.value.service || !isKind(service, 'reference')) return callable;
  return { ...callable, value: { ...callable.value, service } };
}

/** Like `map`, but gives the same list back where nothing changed. */
export function mapList<List extends readonly unknown[]>(
  list: List,
  replace: (element: List[number]) => List[number],
): List | List[number][] {
  let result: List[number][] | undefined;
  for (let position = 0; position < list.length; position++) {
    const element = list[position];
    const replaced = replace(element);
    if (replaced === element) continue;
    result ??= [...list];
    result[position] = replaced;
  }
  return result ?? list;
}
