import type { TagAttribute } from '../model/definition.ts';
import { isList, unknownValue, type Value } from '../model/value.ts';
import type { Instantiation, StaticItem, StaticValue } from './class-info.ts';

export function isStatic<K extends Extract<StaticValue, object>['kind']>(
  value: StaticValue | undefined,
  kind: K,
): value is Extract<StaticValue, { kind: K }> {
  return typeof value === 'object' && value?.kind === kind;
}

/** An array's items; none for anything else. */
export function itemsOf(value: StaticValue | undefined): StaticItem[] {
  return isStatic(value, 'array') ? value.items : [];
}

/** One value or an array of them, as a list. */
export function oneOrMany(value: StaticValue | undefined): StaticValue[] {
  if (value === undefined || value === null) return [];
  return isStatic(value, 'array') ? value.items.map((item) => item.value) : [value];
}

/** The container's form of a constant expression. `convertNew` gives a meaning to the objects in it. */
export function toValue(value: StaticValue, convertNew: (instance: Instantiation) => Value = unknownObject): Value {
  if (value === null || typeof value !== 'object') return value;
  if (value.kind === 'new') return convertNew(value.instance);
  if (value.kind !== 'array') return value;
  return {
    kind: 'array',
    items: value.items.map((item) => ({ key: item.key, value: toValue(item.value, convertNew) })),
  };
}

export function unknownObject(instance: Instantiation): Value {
  return unknownValue(`an instance of ${instance.class}`);
}

/** `undefined` where any part of it is not plain data. */
export function toTagAttribute(value: StaticValue): TagAttribute | undefined {
  if (value === null || typeof value !== 'object') return value;
  if (value.kind !== 'array') return undefined;
  const entries: [string | number, TagAttribute][] = [];
  for (const item of value.items) {
    const converted = toTagAttribute(item.value);
    if (converted === undefined) return undefined;
    entries.push([item.key, converted]);
  }
  return isList(entries.map(([key]) => ({ key, value: null })))
    ? entries.map(([, item]) => item)
    : Object.fromEntries(entries);
}
