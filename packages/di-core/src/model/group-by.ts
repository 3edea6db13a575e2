/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(values: Iterable<T>, keyOf: (value: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  let lastKey: K | undefined;
  let lastGroup: T[] | undefined;
  for (const value of values) {
    const key = keyOf(value);
    // Values of one key often stand together, and comparing a long id takes less than hashing it.
    if (lastGroup && key === lastKey) lastGroup.push(value);
    else lastGroup = addTo(groups, key, value);
    lastKey = key;
  }
  return groups;
}

/** As `groupBy`, where a value belongs to any number of groups. */
export function groupByEach<T, K>(values: Iterable<T>, keysOf: (value: T) => Iterable<K>): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const value of values) for (const key of keysOf(value)) addTo(groups, key, value);
  return groups;
}

function addTo<T, K>(groups: Map<K, T[]>, key: K, value: T): T[] {
  let group = groups.get(key);
  if (group) group.push(value);
  else {
    group = [value];
    groups.set(key, group);
  }
  return group;
}
