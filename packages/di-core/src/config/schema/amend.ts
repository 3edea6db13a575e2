import { type Definition, FLAGS } from '../../model/definition.ts';
import type { Source } from '../../model/origin.ts';
import type { FileContext } from '../context.ts';
import type { MapEntry } from '../tree.ts';
import { readDefinition, serviceScope } from './definition.ts';

/** What a change does besides stating keys. */
export interface Amendment {
  source: Source;
  /** The lists that it starts afresh instead of adding to. */
  replaces: Set<'arguments' | 'properties' | 'calls' | 'tags'>;
  removes: { list: 'tags' | 'calls'; name: string }[];
}

const SINGLE_FIELDS = [
  ...FLAGS,
  'class',
  'parent',
  'file',
  'deprecated',
  'factory',
  'configurator',
  'decorates',
  'fromCallable',
  'incomplete',
] as const;

/** Changes a service or an alias that is already declared, as only PHP config can. */
export function amendService(context: FileContext, id: string, entries: MapEntry[], amendment: Amendment): void {
  const changes = readDefinition(serviceScope({ context }, id), 'a service', entries, amendment.source);
  const alias = context.builder.aliases.get(id);
  if (alias) {
    alias.public = changes.public ?? alias.public;
    alias.deprecated = changes.deprecated ?? alias.deprecated;
  }
  const definition = context.builder.definitions.get(id);
  if (definition) merge(definition, changes, amendment);
}

function merge(definition: Definition, changes: Definition, { replaces, removes }: Amendment): void {
  for (const field of SINGLE_FIELDS) if (changes[field]) Object.assign(definition, { [field]: changes[field] });
  for (const list of replaces) definition[list] = [];
  for (const { list, name } of removes) {
    if (list === 'tags') definition.tags = definition.tags.filter((tag) => tag.name !== name);
    else definition.calls = definition.calls.filter((call) => call.method !== name);
  }
  definition.tags = [...definition.tags, ...changes.tags];
  definition.calls = [...definition.calls, ...changes.calls];
  definition.bindings = byKey(definition.bindings, changes.bindings);
  for (const list of ['arguments', 'properties', 'getters'] as const)
    definition[list] = byKey(definition[list], changes[list]);
}

function byKey<T extends { key: string | number }>(earlier: readonly T[], later: readonly T[]): T[] {
  return [...new Map([...earlier, ...later].map((item) => [item.key, item])).values()];
}
