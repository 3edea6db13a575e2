// A patched graph shares its unchanged nodes and edges with the graph before, so identity tells what has changed.

/** Each item that is not in both lists costs a search. Past this many, the rest counts as new. */
const MAX_SEARCHES = 200;

/** For each item of `after`, its place in `before`, or -1. The places rise: an item that moved counts as new. */
export function placesBefore<Item>(before: readonly Item[], after: readonly Item[]): Int32Array {
  const places = new Int32Array(after.length).fill(-1);
  let [from, to, searches] = [0, 0, 0];
  while (from < before.length && to < after.length) {
    if (before[from] === after[to]) {
      places[to++] = from++;
      continue;
    }
    if (++searches > MAX_SEARCHES) break;
    const dropped = before.indexOf(after[to] as Item, from) - from;
    const inserted = after.indexOf(before[from] as Item, to) - to;
    if (dropped < 0 && inserted < 0) [from, to] = [from + 1, to + 1];
    else if (inserted < 0 || (dropped > 0 && dropped < inserted)) from += dropped;
    else to += inserted;
  }
  return places;
}

/** Without those that are gone and those that are added, the two lists are equal. */
export function listChanges<Item>(before: readonly Item[], after: readonly Item[]): { gone: Item[]; added: Item[] } {
  const [gone, added]: [Item[], Item[]] = [[], []];
  if (before === after) return { gone, added };
  const places = placesBefore(before, after);
  let next = 0;
  for (let at = 0; at < places.length; at++) {
    const place = places[at] as number;
    if (place < 0) {
      added.push(after[at] as Item);
      continue;
    }
    while (next < place) gone.push(before[next++] as Item);
    next++;
  }
  return { gone: gone.concat(before.slice(next)), added };
}
