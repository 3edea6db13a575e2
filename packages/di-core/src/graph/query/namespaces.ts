import type { GraphNode } from '../types.ts';
import { displayId } from './names.ts';

/** A node's namespace: that of its class, or else that of its id, which may be a dotted one. */
export function namespacePath(node: GraphNode): { path: string; separator: string } {
  const written = node.class ?? displayId(node);
  // A TypeScript class belongs to its module's folder.
  const module = written.includes('#') ? /^(?:\.\/)?([^#]+)#/.exec(written)?.[1] : undefined;
  if (module) return { path: module.replace(/\/[^/]*\.\w+$/, ''), separator: '/' };
  const name = node.class?.includes('\\') ? node.class : displayId(node).replace(/^\./, '');
  const separator = name.includes('\\') ? '\\' : '.';
  return { path: name.slice(0, Math.max(0, name.lastIndexOf(separator))), separator };
}

/** The segments of a node's namespace. */
export function namespaceOf(node: GraphNode): { segments: string[]; separator: string } {
  const { path, separator } = namespacePath(node);
  return { segments: path.split(separator).filter((segment) => segment !== '' || separator === '/'), separator };
}
