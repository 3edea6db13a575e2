import { LIMITS } from '../model/limits.ts';
import type { ClassInfo } from './class-info.ts';

export interface Ancestry {
  /** The class itself, its parents and all their interfaces, by `typeKey`. */
  types: ReadonlyMap<string, string>;
  /** The interfaces among them. */
  interfaces: readonly string[];
  /** Those whose declaration cannot be read, and which may therefore have ancestors that are not listed. */
  unread: readonly string[];
}

/** Class names ignore case and a leading backslash. */
export function typeKey(name: string): string {
  return (name.startsWith('\\') ? name.slice(1) : name).toLowerCase();
}

/** What a class names as its parent, its traits and its interfaces. */
export function supertypesOf({ parent, traits, interfaces }: ClassInfo): readonly string[] {
  if (!parent && traits.length === 0) return interfaces;
  return [...(parent ? [parent] : []), ...traits, ...interfaces];
}

/** Ends even where classes extend each other in a circle. */
export function readAncestry(name: string, find: (name: string) => ClassInfo | undefined): Ancestry {
  const types = new Map<string, string>();
  const interfaces: string[] = [];
  const unread: string[] = [];
  const queue = [{ type: name, implemented: false }];
  for (const { type, implemented } of queue) {
    const key = typeKey(type);
    if (types.has(key)) continue;
    const info = find(type);
    types.set(key, info?.name ?? type);
    // TypeScript lets a class implement another class, which stays a class.
    if (implemented && info?.kind !== 'class') interfaces.push(info?.name ?? type);
    if (!info) unread.push(type);
    if (info?.parent) queue.push({ type: info.parent, implemented: false });
    for (const next of info?.interfaces ?? []) queue.push({ type: next, implemented: true });
  }
  return { types, interfaces, unread };
}

export function readLineage(start: ClassInfo | undefined, find: (name: string) => ClassInfo | undefined): unknown[] {
  if (!start || supertypesOf(start).length === 0) return [factsOf(start)];
  const lineage = [factsOf(start)];
  const reached = new Set([start]);
  for (const info of reached) {
    // Past the limit the rest is not read, so the lineage equals no other.
    if (reached.size > LIMITS.nesting) return [{}];
    for (const type of supertypesOf(info)) {
      const inherited = find(type);
      lineage.push(factsOf(inherited));
      if (inherited) reached.add(inherited);
    }
  }
  return lineage;
}

function factsOf(info: ClassInfo | undefined): unknown {
  return info?.facts ?? info;
}
