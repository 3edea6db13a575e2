import { type Binding, createDefinition, type Definition } from '../../model/definition.ts';
import type { OriginKind } from '../../model/origin.ts';
import type { MapEntry } from '../tree.ts';
import { checkKeys } from './keys.ts';
import { Fields, keyOf, reject, type Scope } from './scope.ts';
import { readResourceTags, readTags } from './tags.ts';
import { readValue } from './values.ts';

export const DEFAULT_FLAGS = ['public', 'autowire', 'autoconfigure'] as const;

/** `_defaults`, as the definition that each service of the file starts from. */
export function readDefaults(scope: Scope, entries: readonly MapEntry[]): Definition {
  const fields = new Fields(scope, checkKeys(scope, '"_defaults"', entries));
  const defaults = createDefinition();
  for (const flag of DEFAULT_FLAGS) {
    const value = fields.boolean(flag);
    if (value !== undefined) defaults[flag] = { value, origin: fields.origin(flag, 'defaults') };
  }
  defaults.tags = [
    ...readTags(scope, fields.entries('tags'), 'defaults'),
    ...readResourceTags(scope, fields, 'defaults'),
  ];
  defaults.bindings = readBindings(scope, fields.entries('bind'), 'defaults');
  return defaults;
}

export function applyDefaults(definition: Definition, defaults: Definition): void {
  for (const flag of DEFAULT_FLAGS) if (defaults[flag]) definition[flag] ??= defaults[flag];
  if (defaults.tags.length > 0) definition.tags = [...definition.tags, ...defaults.tags];
  if (defaults.bindings.length === 0) return;
  const bound = new Set(definition.bindings.map((binding) => binding.key));
  definition.bindings = [...definition.bindings, ...defaults.bindings.filter((binding) => !bound.has(binding.key))];
}

export function readBindings(scope: Scope, entries: readonly MapEntry[], kind: OriginKind = 'declared'): Binding[] {
  const { bindingOrigins } = scope.context.builder;
  return entries.flatMap((entry) => {
    const key = keyOf(scope, entry).trim().replace(/\s*\$/, ' $').trimStart();
    if (/^\d*$/.test(key)) return reject(scope, entry.source, 'A binding needs a "$name" or a type as its key.') ?? [];
    const origin = bindingOrigins.get(entry.source) ?? { kind, source: entry.source };
    bindingOrigins.set(entry.source, origin);
    return { key, value: readValue(scope, entry.value), origin };
  });
}
