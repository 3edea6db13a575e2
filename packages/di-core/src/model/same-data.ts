/** Whether two values hold the same data. As in JSON, a field that is `undefined` counts as absent. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b);
  if (Array.isArray(a)) return Array.isArray(b) && isSameList(a, b);
  const prototype = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Map || a instanceof Set) return isSameList([...a], [...(b as Iterable<unknown>)]);
  // An instance of any other class may hide its state.
  return (prototype === Object.prototype || prototype === null) && hasSameFields(a as Fields, b as Fields);
}

type Fields = Record<string, unknown>;

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at] && !isSameData(a[at], b[at])) return false;
  return true;
}

/** The order of fields is data too: it is that of a tag's attributes, for one. */
function hasSameFields(a: Fields, b: Fields): boolean {
  const keys = Object.keys(b);
  let at = 0;
  for (const key in a) {
    const value = a[key];
    if (value === undefined) continue;
    while (at < keys.length && keys[at] !== key) if (b[keys[at++] as string] !== undefined) return false;
    if (at++ === keys.length) return false;
    const other = b[key];
    if (value !== other && !isSameData(value, other)) return false;
  }
  while (at < keys.length) if (b[keys[at++] as string] !== undefined) return false;
  return true;
}
