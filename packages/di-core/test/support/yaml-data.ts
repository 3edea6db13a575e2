import type { ConfigNode } from '../../src/config/tree.ts';

/** A tree as plain data. A tagged value is `{ '!tag': value }`. */
export function yamlData(node: ConfigNode | undefined): unknown {
  if (!node) return null;
  if (node.kind === 'tagged') return { [`!${node.tag}`]: yamlData(node.value) };
  if (node.kind === 'list') return node.items.map(yamlData);
  if (node.kind === 'map') return Object.fromEntries(node.entries.map(({ key, value }) => [key, yamlData(value)]));
  return node.value;
}
