import { type ClassFiles, type DeclaredClass, unabridged } from './class-files.ts';
import type { ClassOutline } from './outline.ts';

interface Found<T> {
  member: T;
  /** Where it is written. */
  owner: DeclaredClass;
  /** The class that it belongs to: the owner, or the class that uses the owner as a trait. */
  self: DeclaredClass;
}

/** Searches a class, then its traits, its parent and its interfaces. */
export function findMember<T>(
  classes: ClassFiles,
  className: string,
  pick: (outline: ClassOutline) => T | undefined,
): Found<T> | undefined {
  const pending: { name: string; user?: DeclaredClass }[] = [{ name: className }];
  const seen = new Set<DeclaredClass>();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const owner = classes.find(next.name);
    if (!owner || seen.has(owner)) continue;
    seen.add(owner);
    const self = next.user ?? owner;
    const member = pick(unabridged(owner));
    if (member) return { member, owner, self };
    const { interfaces, parent, traits } = owner.outline;
    for (const name of interfaces) pending.push({ name });
    if (parent) pending.push({ name: parent });
    for (const name of traits.toReversed()) pending.push({ name, user: self });
  }
  return undefined;
}
