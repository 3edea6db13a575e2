import type { GraphNode, Item } from '../types.ts';

/** Every argument, property and getter of a node, and all that is nested in them, each with where it stands. */
export function* itemsOf(node: GraphNode): Generator<{ item: Item; via: string }> {
  const argument = ({ key, name }: Item): string => (name ? `$${name}` : typeof key === 'number' ? `#${key}` : key);
  const queue = [
    ...(node.arguments ?? []).map((item) => ({ item, via: argument(item) })),
    ...(node.calls ?? []).flatMap(({ method, arguments: items }) =>
      items.map((item) => ({ item, via: `${method}(${argument(item)})` })),
    ),
    ...[...(node.properties ?? []), ...(node.getters ?? [])].map((item) => ({ item, via: String(item.key) })),
  ];
  for (const entry of queue) {
    yield entry;
    const { value } = entry.item;
    if (typeof value !== 'object' || value === null || !('items' in value)) continue;
    for (const item of value.items) queue.push({ item, via: entry.via });
  }
}
