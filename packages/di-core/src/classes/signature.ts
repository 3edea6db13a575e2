import { didYouMean } from '../model/suggest.ts';
import type { ClassIndex } from './class-index.ts';
import type { ClassInfo, ParameterInfo } from './class-info.ts';

export interface Signature {
  status: 'found';
  /** 'Class::method()'. */
  label: string;
  parameters: readonly ParameterInfo[];
}

export type Lookup =
  | Signature
  /** The class, or the ancestor that might have the method, cannot be read. */
  | { status: 'unknown' }
  | { status: 'invalid'; reason: string; hint?: string };

/** What a method takes, where the container may call it. */
export function findMethod(classes: ClassIndex, className: string | undefined, name: string): Lookup {
  const info = className ? classes.find(className) : undefined;
  if (!info) return { status: 'unknown' };
  const label = `${info.name}::${name === '__construct' && info.name.includes('#') ? 'constructor' : name}()`;
  // The one notable method of an ordinary class is its constructor, and to ask for it saves a table of its members.
  const own = name === '__construct' && info.ordinary ? info.notable?.methods[0] : undefined;
  const method = own ?? classes.method(info.name, name);
  if (method?.visibility === 'public') return { status: 'found', label, parameters: method.parameters };
  if (method) return { status: 'invalid', reason: `${label} is ${method.visibility}`, hint: 'Make it public.' };
  if (!classes.hasAllMembers(info.name) || descendsFromBuiltin(classes, info)) return { status: 'unknown' };
  if (name === '__construct') return { status: 'found', label, parameters: [] };
  if (classes.method(info.name, '__call') || classes.method(info.name, '__callStatic')) return { status: 'unknown' };
  const names = [...classes.methods(info.name)].map((known) => known.name);
  return { status: 'invalid', reason: `${label} does not exist`, hint: didYouMean(name, names) };
}

/** Of a class that is built into the language we know the ancestors, but not every method. */
function descendsFromBuiltin(classes: ClassIndex, info: ClassInfo): boolean {
  if (!info.parent) return !info.source;
  return [...classes.ancestry(info.name).types.values()].some((name) => {
    const ancestor = classes.find(name);
    return ancestor?.kind === 'class' && !ancestor.source;
  });
}
