import { changedCopy, type Definition } from '../model/definition.ts';
import type { Origin } from '../model/origin.ts';
import type { Item } from '../model/value.ts';

/** `abstract`, `shared`, `synthetic`, `autoconfigure`, tags and decoration are not inherited. */
const INHERITED = [
  'class',
  'factory',
  'configurator',
  'file',
  'deprecated',
  'public',
  'lazy',
  'autowire',
  'scope',
  'disposer',
] as const;

export interface Inheritance {
  definition: Definition;
  /** The child's `index_N` arguments that replace nothing. */
  outOfRange: Item[];
}

/** A child with its resolved parent merged in. Each inherited fact names the ancestor that stated it. */
export function inherit(child: Definition, parent: Definition, parentId: string): Inheritance {
  const fromParent = <T extends { origin?: Origin }>(fact: T): T =>
    fact.origin?.kind === 'parent'
      ? fact
      : { ...fact, origin: { kind: 'parent', via: parentId, source: fact.origin?.source } };

  const { items, outOfRange } = mergeArguments(parent.arguments.map(fromParent), child.arguments);
  const bound = new Set(child.bindings.map((binding) => binding.key));
  const isProxy = (tag: { name: string }): boolean => tag.name === 'proxy';
  const definition = changedCopy(child, {
    arguments: items,
    properties: mergeByKey(parent.properties.map(fromParent), child.properties),
    getters: mergeByKey(parent.getters.map(fromParent), child.getters),
    calls: [
      ...parent.calls.map((call) => ({ ...fromParent(call), arguments: call.arguments.map(fromParent) })),
      ...child.calls,
    ],
    tags: child.tags.some(isProxy) ? [...child.tags] : [...child.tags, ...parent.tags.filter(isProxy).map(fromParent)],
    bindings: [...child.bindings, ...parent.bindings.filter((binding) => !bound.has(binding.key))],
    deferred: child.deferred || parent.deferred ? [...(parent.deferred ?? []), ...(child.deferred ?? [])] : undefined,
    incomplete: child.incomplete || parent.incomplete,
    fromCallable: child.factory ? child.fromCallable : parent.fromCallable,
  });
  for (const field of INHERITED) {
    // Symfony does not count `_defaults` as stated by the child, so the parent wins over it.
    if (child[field] && child[field].origin.kind !== 'defaults') continue;
    const fact = parent[field];
    Object.assign(definition, { [field]: fact && fromParent<{ origin: Origin }>(fact) });
  }
  return { definition, outOfRange };
}

/** Positional arguments are appended, `index_N` replaces, and a named one sets that name. */
function mergeArguments(inherited: Item[], own: readonly Item[]): { items: Item[]; outOfRange: Item[] } {
  const items = new Map(inherited.map((item) => [item.key, item]));
  const outOfRange: Item[] = [];
  let next = inherited.reduce((end, { key }) => (typeof key === 'number' ? Math.max(end, key + 1) : end), 0);
  for (const item of own) {
    const replaced = typeof item.key === 'string' ? /^index_(\d+)$/.exec(item.key)?.[1] : undefined;
    const key = typeof item.key === 'number' ? next++ : replaced === undefined ? item.key : Number(replaced);
    if (replaced !== undefined && !items.has(key)) outOfRange.push({ ...item, key });
    items.set(key, overriding({ ...item, key }, items.get(key)));
  }
  return { items: [...items.values()], outOfRange };
}

function mergeByKey(inherited: Item[], own: readonly Item[]): Item[] {
  const items = new Map(inherited.map((item) => [item.key, item]));
  for (const item of own) items.set(item.key, overriding(item, items.get(item.key)));
  return [...items.values()];
}

/** Only the latest overridden item is kept: the ancestors' own nodes have the earlier ones. */
function overriding(item: Item, earlier: Item | undefined): Item {
  return earlier ? { ...item, overrides: { ...earlier, overrides: undefined } } : item;
}
