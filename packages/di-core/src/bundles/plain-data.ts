import type { TagAttribute } from '../model/definition.ts';
import { PhpArray, type PhpValue, presumed } from '../php/values.ts';

/** A value as a tag's attribute. What is no plain data becomes null, and `onLost` hears of it. */
export function toPlainData(given: PhpValue, onLost: () => void): TagAttribute {
  const value = presumed(given);
  if (value === null || typeof value !== 'object') return value;
  if (!(value instanceof PhpArray)) {
    onLost();
    return null;
  }
  if (value.isList) return value.values().map((entry) => toPlainData(entry, onLost));
  return Object.fromEntries([...value.entries].map(([key, entry]) => [key, toPlainData(entry, onLost)]));
}

export function fromPlainData(data: TagAttribute): PhpValue {
  if (data === null || typeof data !== 'object') return data;
  return PhpArray.from(Object.entries(data).map(([key, entry]) => [key, fromPlainData(entry)]));
}
