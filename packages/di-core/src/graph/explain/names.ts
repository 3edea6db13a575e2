import type { GraphIndex } from '../graph-index.ts';
import type { Item } from '../types.ts';
import { type PhrasePart, service } from './phrase.ts';

/** The id that people wrote, which decoration may have replaced by an `.inner` one. */
export function declaredName(index: GraphIndex, id: string): string {
  return index.nodes.get(id)?.declaredId ?? id;
}

export function mention(index: GraphIndex, id: string): PhrasePart {
  return service(id, declaredName(index, id));
}

/** An anonymous service acts for the one that it is written inside. */
export function namedOwner(index: GraphIndex, id: string): string {
  const owners = new Set([id]);
  let last = id;
  for (const current of owners) {
    last = current;
    const owner = index.nodes.get(current)?.owner;
    if (owner !== undefined) owners.add(index.declaredAs(owner)?.id ?? owner);
  }
  return last;
}

/** A class without its namespace, or a TypeScript export without its module. */
export function shortClassName(className: string): string {
  return className.slice(Math.max(className.lastIndexOf('\\'), className.lastIndexOf('#')) + 1);
}

/** '$name' where the parameter is known, else '#0'. */
export function argumentLabel({ key, name }: Item): string {
  if (name !== undefined) return `$${name}`;
  return typeof key === 'number' ? `#${key}` : key;
}
