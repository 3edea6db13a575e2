import type { Source } from '../model/origin.ts';
import { idOfRegisteredSymbol } from '../model/symbol-ids.ts';
import type { ClassOf } from '../runtime/provider.ts';
import { callSite } from './call-site.ts';

/** A string or a token, a symbol, or a class in the place of Symfony's `Mailer::class`. */
export type ServiceId = string | symbol | ClassOf;

/** A class or a symbol that was handed over in code. */
export interface Named<Value = ClassOf | symbol> {
  /** '#Mailer', or '#Mailer~2' for another of that name. It gains a module once its source is found. */
  name: string;
  value: Value;
  /** Where it was first handed over, which is a file that can see it. */
  site: Source;
}

// A `Definition` is made before it has a builder, so these are shared by all builders.
const byValue = new Map<ClassOf | symbol, Named>();
const byName = new Map<string, Named>();
const counts = new Map<string, number>();

export function nameOf(value: ClassOf | symbol, site?: Source): string {
  const known = byValue.get(value);
  if (known) return known.name;
  const label = typeof value === 'symbol' ? `Symbol_${value.description?.replace(/\W+/g, '_')}` : value.name;
  const stem = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(label) ? label : 'Anonymous';
  const count = (counts.get(stem) ?? 0) + 1;
  counts.set(stem, count);
  const named = { name: count === 1 ? `#${stem}` : `#${stem}~${count}`, value, site: site ?? callSite() };
  byValue.set(value, named);
  byName.set(named.name, named);
  return named.name;
}

export function valueNamed(name: string): Named | undefined {
  return byName.get(name);
}

export function classNamed(name: string): Named<ClassOf> | undefined {
  const named = byName.get(name);
  return typeof named?.value === 'function' ? (named as Named<ClassOf>) : undefined;
}

/** Also takes a `Reference` or an `Alias`, which give their id as text. */
export function idOf(id: ServiceId | { toString(): string }): string {
  if (typeof id === 'function') return nameOf(id as ClassOf);
  if (typeof id === 'symbol') return idOfRegisteredSymbol(id) ?? nameOf(id);
  if (id == null || id === '') {
    throw new TypeError(`A service id or a class is expected, but got ${JSON.stringify(id)}. Is it a circular import?`);
  }
  return String(id);
}
