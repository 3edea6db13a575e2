import type { ParameterInfo } from '../../classes/class-info.ts';
import { findMethod, type Lookup, type Signature } from '../../classes/signature.ts';
import type { Definition, MethodCall } from '../../model/definition.ts';
import { type Item, isList } from '../../model/value.ts';
import { mapList } from '../../model/walk.ts';
import type { Compilation } from '../compilation.ts';
import { classNameOf } from './service-class.ts';

/** The method that receives a service's `arguments`: its factory, or else its constructor. */
function findConstructor(compilation: Compilation, definition: Definition): Lookup {
  const { builder, classes } = compilation;
  const factory = definition.factory?.value;
  if (definition.synthetic?.value || definition.fromCallable) return { status: 'unknown' };
  if (!factory) return classes.constructorOf(classNameOf(compilation, definition) ?? '');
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

export function parameterAt({ parameters }: Signature, key: Item['key']): ParameterInfo | undefined {
  const last = parameters.at(-1);
  return typeof key === 'number' ? (parameters[key] ?? (last?.variadic ? last : undefined)) : undefined;
}

/** `call` is absent for the constructor. */
type ArgumentVisitor<T> = (items: readonly Item[], lookup: Lookup, call?: MethodCall) => T;

/** Replaces the arguments of the constructor, and then those of each call. */
export function rewriteArguments(
  compilation: Compilation,
  definition: Definition,
  rewrite: ArgumentVisitor<readonly Item[]>,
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
export function withArguments(items: readonly Item[], added: Item[]): readonly Item[] {
  if (added.length === 0) return items;
  if (items.length === 0 && isList(added)) return added;
  const byKey = new Map([...items, ...added].map((item) => [item.key, item]));
  const rank = ({ key }: Item): number => (typeof key === 'number' ? key : Number.MAX_SAFE_INTEGER);
  return [...byKey.values()].sort((a, b) => rank(a) - rank(b));
}
