import type { GraphNode } from '../types.ts';
import { displayId } from './names.ts';

/** The segments of a node's namespace: that of its class, or else that of its id, which may be a dotted one. */
export function namespaceOf(node: GraphNode): { segments: string[]; separator: string } {
  const name = node.class?.includes('\\') ? node.class : displayId(node).replace(/^\./, '');
  const separator = name.includes('\\') ? '\\' : '.';
  return { segments: name.split(separator).slice(0, -1).filter(Boolean), separator };
}
