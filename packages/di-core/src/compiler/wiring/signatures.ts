import type { ClassIndex } from '../../classes/class-index.ts';
import type { ClassInfo, ParameterInfo } from '../../classes/class-info.ts';
import type { Definition, MethodCall } from '../../model/definition.ts';
import { didYouMean } from '../../model/suggest.ts';
import { type Item, isList } from '../../model/value.ts';
import { mapList } from '../../model/walk.ts';
import type { Compilation } from '../compilation.ts';
import { classNameOf } from './service-class.ts';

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

/** The method that receives a service's `arguments`: its factory, or else its constructor. */
function findConstructor(compilation: Compilation, definition: Definition): Lookup {
  const { builder, classes } = compilation;
  const factory = definition.factory?.value;
  if (definition.synthetic?.value || definition.fromCallable) return { status: 'unknown' };
  if (!factory) return findPlainConstructor(classes, classNameOf(compilation, definition) ?? '');
  if (factory.kind === 'static') {
    return findMethod(classes, factory.class ?? classNameOf(compilation, definition), factory.method);
  }
  const signature = factory.kind === 'function' ? classes.reader?.findFunction?.(factory.name) : undefined;
  if (signature && factory.kind === 'function') {
    return { status: 'found', label: `${factory.name}()`, parameters: signature.parameters };
  }
  if (factory.kind !== 'service') return { status: 'unknown' };
  const owner = builder.findDefinition(factory.service.id);
  return findMethod(classes, owner && classNameOf(compilation, owner), factory.method);
}

/** Many passes ask for the constructor of every service. */
const constructors = (): Map<string, Lookup> => new Map();

function findPlainConstructor(classes: ClassIndex, className: string): Lookup {
  const known = classes.table(constructors);
  let lookup = known.get(className);
  if (!lookup) {
    lookup = findMethod(classes, className, '__construct');
    known.set(className, lookup);
  }
  return lookup;
}

function findMethod(classes: ClassIndex, className: string | undefined, name: string): Lookup {
  const info = className ? classes.find(className) : undefined;
  if (!info) return { status: 'unknown' };
  const label = `${info.name}::${name === '__construct' && info.name.includes('#') ? 'constructor' : name}()`;
  const method = classes.method(info.name, name);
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

export function parameterAt({ parameters }: Signature, key: Item['key']): ParameterInfo | undefined {
  const last = parameters.at(-1);
  return typeof key === 'number' ? (parameters[key] ?? (last?.variadic ? last : undefined)) : undefined;
}

/** `call` is absent for the constructor. */
type ArgumentVisitor<T> = (items: Item[], lookup: Lookup, call?: MethodCall) => T;

/** Replaces the arguments of the constructor, and then those of each call. */
export function rewriteArguments(
  compilation: Compilation,
  definition: Definition,
  rewrite: ArgumentVisitor<Item[]>,
): void {
  definition.arguments = rewrite(definition.arguments, findConstructor(compilation, definition));
  if (definition.calls.length === 0) return;
  const className = classNameOf(compilation, definition);
  definition.calls = mapList(definition.calls, (call) => {
    const items = rewrite(call.arguments, findMethod(compilation.classes, className, call.method), call);
    return items === call.arguments ? call : { ...call, arguments: items };
  });
}

export function visitArguments(compilation: Compilation, definition: Definition, visit: ArgumentVisitor<void>): void {
  rewriteArguments(compilation, definition, (items, lookup, call) => {
    visit(items, lookup, call);
    return items;
  });
}

/** An empty string holds the place of an argument that is left to bindings and autowiring. */
export function isGiven(items: readonly Item[], position: number): boolean {
  return items.some((item) => item.key === position && item.value !== '');
}

/** `added` take the place of items with the same key. Positions come out in order, ahead of any other keys. */
export function withArguments(items: Item[], added: Item[]): Item[] {
  if (added.length === 0) return items;
  if (items.length === 0 && isList(added)) return added;
  const byKey = new Map([...items, ...added].map((item) => [item.key, item]));
  const rank = ({ key }: Item): number => (typeof key === 'number' ? key : Number.MAX_SAFE_INTEGER);
  return [...byKey.values()].sort((a, b) => rank(a) - rank(b));
}
