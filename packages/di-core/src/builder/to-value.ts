import { LIMITS } from '../model/limits.ts';
import type { Origin } from '../model/origin.ts';
import { arrayKey, type Item, isList, type Value } from '../model/value.ts';

/** The method by which a `Reference`, a `Definition` or an argument turns itself into a value of the model. */
export const TO_VALUE: unique symbol = Symbol('toValue');

/** Arguments by position, or by '$name', type or position. */
export type Arguments = readonly unknown[] | Readonly<Record<string, unknown>>;

/** Arrays and plain objects may hold references and placeholders, so they are converted. Other objects are kept. */
export function toValue(given: unknown, outer: readonly unknown[] = []): Value {
  if (given === null || typeof given === 'string' || typeof given === 'number' || typeof given === 'boolean')
    return given;
  const opaque: Value = { kind: 'object', object: given };
  if (typeof given !== 'object') return opaque;
  if (TO_VALUE in given) return (given as { [TO_VALUE](): Value })[TO_VALUE]();
  if (!isData(given) || outer.includes(given) || outer.length > LIMITS.nesting) return opaque;
  const inside = [...outer, given];
  const items = Object.entries(given).map(([key, value]) => ({ key: arrayKey(key), value: toValue(value, inside) }));
  return Array.isArray(given) || !isList(items) ? { kind: 'array', items } : { kind: 'array', items, isMap: true };
}

/** An object with methods or accessors is more than data, and must keep its identity. */
function isData(given: object): boolean {
  if (Array.isArray(given)) return true;
  if (![Object.prototype, null].includes(Object.getPrototypeOf(given))) return false;
  if (Object.getOwnPropertySymbols(given).length > 0) return false;
  const members = Object.values(Object.getOwnPropertyDescriptors(given));
  const isPlain = members.every((member) => 'value' in member && typeof member.value !== 'function');
  return isPlain || members.some(({ value }) => typeof value === 'object' && value !== null && TO_VALUE in value);
}

export function toItems(given: Arguments, origin?: Origin): Item[] {
  if (typeof given !== 'object' || given === null || TO_VALUE in given) {
    throw new TypeError('Arguments are given as an array, or as an object of "$name" keys.');
  }
  if (Array.isArray(given)) return given.flatMap((value, key) => ({ key, value: toValue(value), origin }));
  return Object.entries(given).map(([key, value]) => ({ key: arrayKey(key), value: toValue(value), origin }));
}

/** Takes the place of the item with the same key, or goes last. */
export function withItem(items: readonly Item[], item: Item): Item[] {
  const position = items.findIndex(({ key }) => key === item.key);
  return position < 0 ? [...items, item] : items.with(position, item);
}
