import { isInventedId } from '../../model/invented-id.ts';
import type { GraphNode } from '../types.ts';

export interface SplitName {
  short: string;
  /** Empty where the name is short enough to show whole. */
  namespace: string;
}

const WHOLE_NAME_LENGTH = 28;

/** Splits a class name or a dotted id into the part that people say and the part that they skim. */
export function splitName(name: string): SplitName {
  const [, module, exported] = /^((?:\.\.?\/|[@\w])[^#]*)#(.+)$/.exec(name) ?? [];
  // Type arguments have modules of their own.
  if (module && exported) return { short: exported.replace(/[^<,|&]*#/g, ''), namespace: module };
  const backslash = name.lastIndexOf('\\');
  if (backslash > 0 && backslash < name.length - 1) {
    return { short: name.slice(backslash + 1), namespace: name.slice(0, backslash) };
  }
  // A last segment such as "main" or "inner" says little alone, so the one before it stays too.
  const segments = name.split('.');
  const kept = segments.at(-1) === 'inner' ? 3 : 2;
  const namespace = segments.slice(0, -kept).join('.');
  if (name.length <= WHOLE_NAME_LENGTH || namespace === '') return { short: name, namespace: '' };
  return { short: segments.slice(-kept).join('.'), namespace };
}

/** The id that people know a node by: the one that they wrote, before decoration renamed it. */
export function displayId(node: GraphNode): string {
  return node.declaredId ?? node.id;
}

/** The services that somebody named. A dump also lists the container itself. */
export function countServices(nodes: readonly GraphNode[]): number {
  return nodes.filter((node) => node.kind === 'service' && !isAnonymous(node) && node.id !== 'service_container')
    .length;
}

/** A service that nobody named: the compiler made up its id, and such ids start with a dot. */
export function isAnonymous(node: GraphNode): boolean {
  return node.kind === 'service' && isInventedId(node.id);
}
