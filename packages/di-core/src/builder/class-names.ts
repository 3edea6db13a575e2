import type { Source } from '../model/origin.ts';
import type { ClassOf } from '../runtime/provider.ts';
import { callSite } from './call-site.ts';

/** A string, or a class in the place of Symfony's `Mailer::class`. */
export type ServiceId = string | ClassOf;

/** A class that was handed over in code. */
export interface NamedClass {
  /** '#Mailer', or '#Mailer~2' for another class of that name. It gains a module once its source is found. */
  name: string;
  type: ClassOf;
  /** Where it was first handed over, which is a file that can see it. */
  site: Source;
}

// A `Definition` is made before it has a builder, so these are shared by all builders.
const byType = new WeakMap<ClassOf, NamedClass>();
const byName = new Map<string, NamedClass>();
const counts = new Map<string, number>();

export function nameOfClass(type: ClassOf, site?: Source): string {
  const known = byType.get(type);
  if (known) return known.name;
  const stem = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(type.name) ? type.name : 'Anonymous';
  const count = (counts.get(stem) ?? 0) + 1;
  counts.set(stem, count);
  const named = { name: count === 1 ? `#${stem}` : `#${stem}~${count}`, type, site: site ?? callSite() };
  byType.set(type, named);
  byName.set(named.name, named);
  return named.name;
}

export function classNamed(name: string): NamedClass | undefined {
  return byName.get(name);
}

/** Also takes a `Reference` or an `Alias`, which give their id as text. */
export function idOf(id: ServiceId | { toString(): string }): string {
  if (typeof id === 'function') return nameOfClass(id as ClassOf);
  if (id == null || id === '') {
    throw new TypeError(`A service id or a class is expected, but got ${JSON.stringify(id)}. Is it a circular import?`);
  }
  return String(id);
}
