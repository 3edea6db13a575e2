import type { GraphNode, Item } from '../types.ts';

const NONE: readonly never[] = [];

function argumentName({ key, name }: Item): string {
  return name ? `$${name}` : typeof key === 'number' ? `#${key}` : key;
}

/** Every argument, property and getter of a node, and all that is nested in them, each with where it stands. */
export function itemsOf(node: GraphNode): { item: Item; via: string }[] {
  const { arguments: args, calls, properties, getters } = node;
  const found = args?.map((item) => ({ item, via: argumentName(item) })) ?? [];
  for (const { method, arguments: items } of calls ?? NONE) {
    for (const item of items) found.push({ item, via: `${method}(${argumentName(item)})` });
  }
  for (const item of properties ?? NONE) found.push({ item, via: String(item.key) });
  for (const item of getters ?? NONE) found.push({ item, via: String(item.key) });
  for (const {
    item: { value },
    via,
  } of found) {
    if (typeof value !== 'object' || value === null || !('items' in value)) continue;
    for (const item of value.items) found.push({ item, via });
  }
  return found;
}
