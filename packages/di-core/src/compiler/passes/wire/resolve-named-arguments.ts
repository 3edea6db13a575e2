import type { Signature } from '../../../classes/signature.ts';
import { serviceType } from '../../../classes/type-names.ts';
import type { Definition } from '../../../model/definition.ts';
import { didYouMean } from '../../../model/suggest.ts';
import { type Item, isKind } from '../../../model/value.ts';
import type { Compilation } from '../../compilation.ts';
import { rewriteArguments, withArguments } from '../../wiring/signatures.ts';

type Refuse = (item: Item, reason: string, hint?: string) => void;

/** Gives a position to each argument that is keyed by '$name' or by a type. Where the class is unread, keys stay. */
export function resolveNamedArguments(compilation: Compilation): void {
  for (const [id, definition] of compilation.builder.where(hasNamedArguments)) {
    const refuse: Refuse = (item, reason, hint) =>
      compilation.builder.report({
        severity: 'error',
        code: 'invalid-argument',
        message: `The argument "${item.key}" of "${id}" ${reason}.`,
        hint,
        ids: [id],
        source: item.origin?.source ?? definition.source,
      });
    rewriteArguments(compilation, definition, (items, lookup) => {
      const named = items.find(isNamed);
      if (named && lookup.status === 'invalid') refuse(named, `has nowhere to go: ${lookup.reason}`, lookup.hint);
      return named && lookup.status === 'found' ? positioned(items, lookup, refuse) : items;
    });
  }
}

function isNamed({ key }: Item): boolean {
  return typeof key === 'string' && !/^index_\d+$/.test(key);
}

function hasNamedArguments(definition: Definition): boolean {
  return definition.arguments.some(isNamed) || definition.calls.some((call) => call.arguments.some(isNamed));
}

function positioned(items: readonly Item[], signature: Signature, refuse: Refuse): readonly Item[] {
  const placed = new Map<string | number, Item>();
  for (const item of items) {
    const key = String(item.key);
    const taken = !isNamed(item)
      ? [item]
      : key.startsWith('$')
        ? byName(item, signature, refuse)
        : byType(item, signature, placed, refuse);
    for (const next of taken) {
      const earlier = placed.get(next.key);
      placed.set(next.key, earlier?.origin?.kind === 'parent' ? { ...next, overrides: earlier } : next);
    }
  }
  return withArguments([], [...placed.values()]);
}

function byName(item: Item, { label, parameters }: Signature, refuse: Refuse): Item[] {
  const position = parameters.findIndex(({ name }) => item.key === `$${name}`);
  const parameter = parameters[position];
  if (!parameter) {
    const names = parameters.map(({ name }) => `$${name}`);
    const known = names.length > 0 ? `It takes ${names.join(', ')}.` : 'It takes no arguments.';
    refuse(item, `is not a parameter of ${label}`, didYouMean(String(item.key), names) ?? known);
    return [];
  }
  const values = parameter.variadic && isKind(item.value, 'array') ? item.value.items : [item];
  return values.map(({ value }, offset) => ({ ...item, key: position + offset, name: parameter.name, value }));
}

function byType(
  item: Item,
  { label, parameters }: Signature,
  placed: ReadonlyMap<unknown, Item>,
  refuse: Refuse,
): Item[] {
  const items = parameters.flatMap(({ name, type }, key) =>
    !placed.has(key) && serviceType(type) === item.key ? { ...item, key, name } : [],
  );
  if (items.length === 0) {
    const hint = String(item.key).includes('\\') ? 'Key it by "$name" instead.' : `Did you mean "$${item.key}"?`;
    refuse(item, `is not the type of a parameter of ${label}`, hint);
  } else if (item.value !== null && !isKind(item.value, 'reference') && !isKind(item.value, 'unknown')) {
    refuse(item, 'is keyed by a type, so it must be a service or null', 'Key it by "$name" instead.');
  }
  return items;
}
