import { createDefinition, type Definition, FLAGS } from '../../model/definition.ts';
import type { Fact, Source } from '../../model/origin.ts';
import { type ConfigNode, entriesOf, isNull, isUnknown, type MapEntry, scalarOf } from '../tree.ts';
import { readCallable, readFactory } from './callables.ts';
import { readCalls } from './calls.ts';
import { makeClosureOf } from './closures.ts';
import { readDecoration, readId } from './decoration.ts';
import { readBindings } from './defaults.ts';
import { readDeprecation } from './deprecation.ts';
import { checkKeys, type EntryKind } from './keys.ts';
import { readLifetime } from './lifetime.ts';
import { Fields, reject, type Scope } from './scope.ts';
import { readResourceTags, readTags } from './tags.ts';
import { readItems, readValue } from './values.ts';

/** Where one of these is unknown, so is how the service is built. */
const BUILD_KEYS = ['class', 'parent', 'factory', 'constructor', 'from_callable', 'arguments', 'alias', 'bind'];

/** The scope of one service's keys, in which anonymous services may stand. */
export function serviceScope({ context }: Scope, id: string): Scope {
  const scope: Scope = {
    context,
    id,
    readAnonymous: (node) => {
      const entries = keysOfService(scope, node);
      return entries && readDefinition(scope, 'a service', entries, node.source);
    },
  };
  return scope;
}

/** A service's keys. A list, or a map of '$name' and type keys alone, is short for `arguments`. */
export function keysOfService(scope: Scope, node: ConfigNode): MapEntry[] | undefined {
  if (isNull(node)) return [];
  if (isUnknown(node)) return undefined;
  const entries = entriesOf(node);
  if (!entries) {
    const hint = 'For an alias, start the id with "@". For a class, write "{ class: … }".';
    return reject(scope, node.source, 'A service must be a map, a list of arguments, "~" or an "@alias".', hint);
  }
  const isShort = entries.length > 0 && entries.every(({ key }) => /^\$|\\|^\d+$/.test(key));
  return isShort ? [{ key: 'arguments', value: node, source: node.source }] : entries;
}

export function readDefinition(
  scope: Scope,
  kind: EntryKind,
  entries: readonly MapEntry[],
  source: Source,
): Definition {
  const fields = new Fields(scope, checkKeys(scope, kind, entries));
  const fact = (key: string, value: string | undefined): Fact<string> | undefined =>
    value === undefined ? undefined : { value, origin: fields.origin(key) };
  const definition: Definition = createDefinition(source, {
    class: fact('class', fields.text('class')),
    parent: fact('parent', readId(scope, fields, 'parent')),
    file: fact('file', fields.text('file')),
    deprecated: readDeprecation(scope, fields, 'service'),
    factory: readFactory(scope, fields),
    arguments: readItems(scope, fields.entries('arguments')),
    properties: readItems(scope, fields.entries('properties')),
    getters: readItems(scope, fields.entries('getters')),
    calls: readCalls(scope, fields.entries('calls')),
    configurator: readCallable(scope, fields, 'configurator'),
    tags: readTags(scope, fields.entries('tags')),
    bindings: readBindings(scope, fields.entries('bind')),
    decorates: readDecoration(scope, fields),
  });
  if (entries.some(({ key, value }) => isUnknown(value) && BUILD_KEYS.includes(key))) definition.incomplete = true;
  readFlags(definition, fields);
  definition.tags = [...definition.tags, ...readResourceTags(scope, fields)];
  if (scope.context.settings.dialect.hasLifetimes) readLifetime(scope, definition, fields);
  const callable = fields.node('from_callable');
  if (callable) makeClosureOf(definition, readValue(scope, callable), fields.origin('from_callable'));
  return definition;
}

function readFlags(definition: Definition, fields: Fields): void {
  for (const flag of FLAGS) {
    const value = fields.boolean(flag);
    if (value !== undefined) definition[flag] = { value, origin: fields.origin(flag) };
  }
  // A synthetic service is set from outside, which takes a public id.
  if (definition.synthetic?.value) definition.public ??= definition.synthetic;
  if (fields.text('scope') === 'prototype') definition.shared ??= { value: false, origin: fields.origin('scope') };
  const proxied = scalarOf(fields.node('lazy'));
  if (typeof proxied === 'string') {
    definition.tags = [
      { name: 'proxy', attributes: { interface: proxied }, origin: fields.origin('lazy') },
      ...definition.tags,
    ];
  }
}
