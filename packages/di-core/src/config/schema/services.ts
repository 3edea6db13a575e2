import { type Alias, createDefinition, type Definition } from '../../model/definition.ts';
import { declaredAt, placeText, type Source } from '../../model/origin.ts';
import { isBefore } from '../../model/version.ts';
import type { FileContext } from '../context.ts';
import { ResourceRules } from '../resource.ts';
import { type ConfigNode, childOf, entriesOf, isNull, isUnknown, type MapEntry, mapNode } from '../tree.ts';
import { readId } from './decoration.ts';
import { applyDefaults, DEFAULT_FLAGS, readDefaults } from './defaults.ts';
import { keysOfService, readDefinition, serviceScope } from './definition.ts';
import { readDeprecation } from './deprecation.ts';
import { checkKeys } from './keys.ts';
import { isYaml } from './releases.ts';
import { Fields, keyOf, reject, type Scope } from './scope.ts';

/** What one `services` section gives to each of its entries. */
interface Section {
  defaults: Definition;
  conditionals: ReadonlyMap<string, Definition> | undefined;
  resources: ResourceRules;
}

/** A caller that hands over one section in parts passes the `resources` that they share, and ends them itself. */
export function readServices(context: FileContext, entries: readonly MapEntry[], resources?: ResourceRules): void {
  const scope: Scope = { context };
  const fields = new Fields(scope, entries);
  if (!context.settings.dialect.hasOwnLoaders && isYaml(context)) refuseEmptyRules(scope, fields);
  const section: Section = {
    defaults: readDefaults(serviceScope(scope, '_defaults'), fields.entries('_defaults')),
    conditionals: readConditionals(scope, fields.entries('_instanceof')),
    resources: resources ?? new ResourceRules(context),
  };
  rememberScope(context, section);
  for (const entry of entries) {
    const written = keyOf(scope, entry);
    const id = context.classes.reader?.canonicalName?.(written, context) ?? written;
    if (id === '_defaults' || id === '_instanceof') continue;
    if (id === '') reject(scope, entry.source, 'A service has no id.');
    else if (isReserved(context, entry)) {
      reject(
        scope,
        entry.source,
        `The id "${id}" is reserved.`,
        'Only "_defaults" and "_instanceof" may look like this.',
      );
    } else readEntry(serviceScope(scope, id), id, entry, section);
  }
  if (!resources) section.resources.aliasSingleImplementations();
}

/** Only Symfony's YAML loader reserves these. A name with two underscores is no slip for a keyword, so we take it. */
function isReserved({ settings, file }: FileContext, { key }: MapEntry): boolean {
  const applies = !settings.dialect.hasOwnLoaders && !isBefore(settings.version, 4) && isYaml({ file });
  return applies && /^_\w*$/.test(key) && !key.startsWith('__');
}

function refuseEmptyRules(scope: Scope, fields: Fields): void {
  const blocks = ['_defaults', '_instanceof'].flatMap((key) => fields.entry(key) ?? []);
  const rules = entriesOf(fields.node('_instanceof')) ?? [];
  const empty = [
    ...blocks.filter(({ value }) => isNull(value)),
    ...rules.filter(({ value }) => entriesOf(value)?.length === 0),
  ];
  for (const { key, source } of empty) reject(scope, source, `"${key}" is empty.`, 'Remove it.');
}

/** From 3.3 to 5.0, a child could take nothing but tags from its file's `_defaults` and `_instanceof`. */
function refuseInheritedRules(scope: Scope, child: Definition, { defaults, conditionals }: Section): void {
  const source = child.parent?.origin.source;
  if (!source || !isBefore(scope.context.settings.version, 5, 1) || scope.context.settings.dialect.hasOwnLoaders)
    return;
  const hint = 'Move the child to a file of its own.';
  const refuse = (what: string, remedy: string): void =>
    reject(scope, source, `Before Symfony 5.1, a service with a parent cannot take ${what}.`, remedy);
  if (conditionals) refuse('the rules of "_instanceof"', hint);
  if (defaults.bindings.length > 0) refuse('"bind" from "_defaults"', hint);
  const open = DEFAULT_FLAGS.filter((flag) => defaults[flag] && !child[flag]).map((flag) => `"${flag}"`);
  if (open.length > 0) refuse(`${open.join(', ')} from "_defaults"`, 'State it on the child itself.');
}

function rememberScope({ builder: { scopes } }: FileContext, { defaults, conditionals }: Section): void {
  if (defaults.autowire?.value || defaults.bindings.length > 0) scopes.defaults.push(defaults);
  for (const [type, template] of conditionals ?? []) {
    if (template.source) scopes.instanceofRules.set(placeText(template.source), { type, template });
  }
}

function readConditionals(scope: Scope, entries: readonly MapEntry[]): Map<string, Definition> | undefined {
  const conditionals = new Map<string, Definition>();
  for (const { key, value, source } of entries) {
    const inner = serviceScope(scope, key);
    if (value.kind === 'map') conditionals.set(key, readDefinition(inner, '"_instanceof"', value.entries, source));
    else reject(inner, source, 'An entry of "_instanceof" must be a map.');
  }
  return conditionals.size > 0 ? conditionals : undefined;
}

function readEntry(scope: Scope, id: string, { value, source }: MapEntry, section: Section): void {
  const { builder } = scope.context;
  const entries = keysOfService(scope, expandAlias(value));
  if (!entries) {
    // The id stays, so that its users do not each report it missing.
    builder.setDefinition(id, createDefinition(source, { incomplete: true }));
    return;
  }
  // A rule whose paths are not known would register classes that it may not mean.
  if (entries.some(isUnknownPath)) return;
  const fields = new Fields(scope, entries);
  if (fields.node('alias')) {
    const alias = readAlias(scope, entries, source, section);
    if (alias) builder.setAlias(id, alias);
  } else if (fields.node('stack')) {
    const definition = readDefinition(scope, 'a stack', entries, source);
    definition.stack = fields.entries('stack').flatMap((layer) => readLayer(scope, layer, section) ?? []);
    if (definition.stack.length > 0) builder.setDefinition(id, definition);
    else reject(scope, source, 'The stack is empty.');
  } else if (fields.node('resource') || fields.node('namespace')) {
    const prototype = inSection(readDefinition(scope, 'a resource rule', entries, source), section);
    const resource = fields.text('resource');
    const rule = { namespace: fields.text('namespace') ?? id, exclude: fields.texts('exclude'), prototype, source };
    if (resource === undefined) reject(scope, source, '"namespace" needs a "resource".');
    else section.resources.register({ ...rule, resource });
  } else {
    const definition = readDefinition(scope, 'a service', entries, source);
    refuseInheritedRules(scope, definition, section);
    builder.setDefinition(id, inSection(definition, section));
  }
}

function isUnknownPath({ key, value }: MapEntry): boolean {
  if (key !== 'resource' && key !== 'exclude' && key !== 'namespace') return false;
  return isUnknown(value) || (entriesOf(value)?.some((part) => isUnknown(part.value)) ?? false);
}

function inSection(definition: Definition, { defaults, conditionals }: Section): Definition {
  applyDefaults(definition, defaults);
  definition.conditionals = conditionals;
  return definition;
}

/** '@id' is short for `{alias: id}`. */
function expandAlias(node: ConfigNode): ConfigNode {
  if (node.kind !== 'scalar' || typeof node.value !== 'string' || !node.value.startsWith('@')) return node;
  return mapNode({ alias: { ...node, value: node.value.slice(1) } }, node.source);
}

function readAlias(scope: Scope, entries: readonly MapEntry[], source: Source, section: Section): Alias | undefined {
  const fields = new Fields(scope, checkKeys(scope, 'an alias', entries));
  const target = readId(scope, fields, 'alias');
  if (target === undefined) return reject(scope, source, 'The alias has no target.');
  const isPublic = fields.boolean('public');
  return {
    target,
    public: isPublic === undefined ? section.defaults.public : { value: isPublic, origin: fields.origin('public') },
    deprecated: readDeprecation(scope, fields, 'alias'),
    origin: declaredAt(source),
  };
}

/** A service, `Class: arguments`, or an alias of a service or stack, which becomes its child. */
function readLayer(scope: Scope, { value, source }: MapEntry, section: Section): Definition | undefined {
  const layer = expandAlias(value);
  const alias = childOf(layer, 'alias');
  if (alias) return readDefinition(scope, 'a service', mapNode({ parent: alias }, source).entries, source);
  const [first, second] = entriesOf(layer) ?? [];
  const isShort = first && !second && /[A-Z\\]/.test(first.key) && (isNull(first.value) || entriesOf(first.value));
  const entries = isShort
    ? mapNode({ class: { kind: 'value', value: first.key, source }, arguments: first.value }, source).entries
    : keysOfService(scope, layer);
  return entries && inSection(readDefinition(scope, 'a service', entries, source), section);
}
