import type { GraphNode } from '../types.ts';
import { displayId } from './names.ts';

/** The segments of a node's namespace: that of its class, or else that of its id, which may be a dotted one. */
export function namespaceOf(node: GraphNode): { segments: string[]; separator: string } {
  // A TypeScript class belongs to its module's folder.
  const module = /^(?:\.\/)?([^#]+)#/.exec(node.class ?? displayId(node))?.[1];
  if (module) return { segments: module.replace(/\/[^/]*\.\w+$/, '').split('/'), separator: '/' };
  const name = node.class?.includes('\\') ? node.class : displayId(node).replace(/^\./, '');
  const separator = name.includes('\\') ? '\\' : '.';
  return { segments: name.split(separator).slice(0, -1).filter(Boolean), separator };
}
