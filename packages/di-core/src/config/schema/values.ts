import { createDefinition } from '../../model/definition.ts';
import { declaredAt, type Source } from '../../model/origin.ts';
import { didYouMean } from '../../model/suggest.ts';
import {
  arrayKey,
  type CollectionValue,
  type Item,
  isKind,
  reference,
  type TagQuery,
  unknownValue,
  type Value,
} from '../../model/value.ts';
import { isBefore, isNewerThanKnown } from '../../model/version.ts';
import { type ConfigNode, entriesOf, isUnknown, type MapEntry, scalarOf, type TaggedNode, textOf } from '../tree.ts';
import { makeClosureOf } from './closures.ts';
import { isYaml, type Release, refuseSinceSymfony8, requireRelease } from './releases.ts';
import { constantText, Fields, keyOf, reject, type Scope } from './scope.ts';

const INVALID = unknownValue('The config is invalid here.');

const REFERENCE_FORMS = new Map<string, { as: 'closure' | 'lazy'; since: Release }>([
  ['>', { as: 'closure', since: [7, 3] }],
  ['~', { as: 'lazy', since: [8, 2] }],
]);
const TAGS_ADDED_IN = new Map<string, Release>([
  ['env_closure', [8, 1]],
  ['lazy_proxy', [8, 2]],
  ['tagged_class_map', [8, 2]],
]);

export function readItems(scope: Scope, entries: readonly MapEntry[]): Item[] {
  return entries.map((entry) => ({
    key: arrayKey(keyOf(scope, entry)),
    value: readValue(scope, entry.value),
    origin: declaredAt(entry.source),
  }));
}

export function readValue(scope: Scope, node: ConfigNode): Value {
  switch (node.kind) {
    case 'value':
      if (!isKind(node.value, 'reference') || node.value.id !== '') return node.value;
      return reject(scope, node.source, 'A reference has no id.') ?? INVALID;
    case 'scalar':
      return typeof node.value === 'string' ? readString(scope, node.value, node.source) : node.value;
    case 'tagged':
      return readTagged(scope, node) ?? INVALID;
    default:
      if (node.kind === 'map' && node.entries.length === 0 && scope.context.settings.dialect.keepsEmptyMaps) {
        return { kind: 'array', items: [], isMap: true };
      }
      return { kind: 'array', items: readItems(scope, entriesOf(node) ?? []) };
  }
}

function readString(scope: Scope, text: string, source: Source): Value {
  if (!text.startsWith('@') || text === '@') return text;
  if (text.startsWith('@@')) return text.slice(1);
  if (text.startsWith('@=')) return { kind: 'expression', text: text.slice(2) };
  const [, prefix = '', mark, written = ''] = /^@([>~]?)([?!]?)(.*)$/s.exec(text) ?? [];
  // Symfony 2 ended an id with '=' to allow a narrower scope.
  const { version } = scope.context.settings;
  const id = !version || isBefore(version, 4) ? written.replace(/=$/, '') : written;
  const target = reference(id, mark === '?' ? 'ignore' : mark === '!' ? 'ignore-uninitialized' : undefined);
  const form = REFERENCE_FORMS.get(prefix);
  if (!form) return target;
  if (!scope.context.settings.dialect.hasOwnLoaders) requireRelease(scope, source, `"@${prefix}"`, form.since);
  return { ...target, as: form.as };
}

type TagReader = (scope: Scope, node: TaggedNode) => Value | undefined;

const TAG_READERS = new Map<string, TagReader>([
  ['service', readAnonymousService],
  ['service_closure', readServiceClosure],
  ['closure', readClosure],
  ['env_closure', readEnvClosure],
  ['iterator', (scope, node) => readCollection(scope, node, 'iterator')],
  ['service_locator', (scope, node) => readCollection(scope, node, 'locator')],
  ['tagged', (scope, node) => readTaggedCollection(scope, node, 'iterator')],
  ['tagged_iterator', (scope, node) => readTaggedCollection(scope, node, 'iterator')],
  ['tagged_locator', (scope, node) => readTaggedCollection(scope, node, 'locator')],
  ['tagged_class_map', (scope, node) => readTaggedCollection(scope, node, 'array')],
  ['lazy_proxy', readLazyProxy],
  ['abstract', (_, node) => ({ kind: 'abstract', text: textOf(node.value) ?? '' })],
  ['php/const', readConstant],
  ['php/enum', readConstant],
]);

function readTagged(scope: Scope, node: TaggedNode): Value | undefined {
  if (isUnknown(node.value)) return readValue(scope, node.value);
  const read = TAG_READERS.get(node.tag);
  const added = TAGS_ADDED_IN.get(node.tag);
  if (added) requireRelease(scope, node.source, `"!${node.tag}"`, added);
  if (node.tag === 'tagged' && isYaml(node.source) && !scope.context.settings.dialect.hasOwnLoaders) {
    refuseSinceSymfony8(scope, node.source, '"!tagged"', '"!tagged_iterator"');
  }
  if (read) return read(scope, node);
  const hint = didYouMean(
    `!${node.tag}`,
    [...TAG_READERS.keys()].map((tag) => `!${tag}`),
  );
  const severity = isNewerThanKnown(scope.context.settings.version) ? 'warning' : 'error';
  return reject(scope, node.source, `The tag "!${node.tag}" is unknown.`, hint, severity);
}

function readAnonymousService(scope: Scope, node: TaggedNode): Value | undefined {
  if (!scope.readAnonymous) return reject(scope, node.source, 'An anonymous service is not allowed here.');
  const definition = scope.readAnonymous(node.value);
  return definition && reference(scope.context.builder.addAnonymous(scope.id ?? '', definition));
}

/** Since 6.1 the closure may return any value; only one around a service changes the wiring. */
function readServiceClosure(scope: Scope, node: TaggedNode): Value {
  const value = readValue(scope, node.value);
  if (isKind(value, 'reference')) return { ...value, as: 'closure' };
  return isKind(value, 'array') ? { ...value, kind: 'iterator' } : value;
}

/** A reference, or `{service, interface}`. The interfaces limit what the proxy offers, not what it leads to. */
function readLazyProxy(scope: Scope, node: TaggedNode): Value | undefined {
  const fields = new Fields(scope, node.value.kind === 'map' ? node.value.entries : []);
  fields.allowOnly(['service', 'interface'], '"!lazy_proxy"');
  const target = readValue(scope, fields.node('service') ?? node.value);
  if (isKind(target, 'reference')) return { ...target, as: 'lazy' };
  return reject(scope, node.source, '"!lazy_proxy" takes a reference.', "Write !lazy_proxy '@id'.");
}

function readClosure(scope: Scope, node: TaggedNode): Value {
  const callable = readValue(scope, node.value);
  const [service, method = '__invoke'] = isKind(callable, 'array')
    ? callable.items.map((item) => item.value)
    : [callable];
  if (service !== undefined && isKind(service, 'reference') && typeof method === 'string') {
    return { ...service, as: 'callable', method };
  }
  const definition = createDefinition(node.source);
  makeClosureOf(definition, callable, declaredAt(node.source));
  return reference(scope.context.builder.addAnonymous(scope.id ?? '', definition));
}

function readEnvClosure(scope: Scope, node: TaggedNode): Value | undefined {
  const [first, second] = entriesOf(node.value)?.map((entry) => entry.value) ?? [node.value];
  const text = textOf(first);
  if (text === undefined) return reject(scope, node.source, '"!env_closure" takes a string.');
  return { kind: 'env-closure', text, fallback: scalarOf(second) };
}

function readCollection(scope: Scope, node: TaggedNode, kind: 'iterator' | 'locator'): Value | undefined {
  const entries = entriesOf(node.value);
  if (!entries) return reject(scope, node.source, `"!${node.tag}" takes a list or a map.`);
  return { kind, items: readItems(scope, entries) };
}

/** An array with a query is a class map. */
function readTaggedCollection(scope: Scope, node: TaggedNode, kind: CollectionValue['kind']): Value | undefined {
  const fields = new Fields(scope, node.value.kind === 'map' ? node.value.entries : []);
  const tag = textOf(node.value) ?? fields.text('tag');
  if (!tag) return reject(scope, node.source, `"!${node.tag}" needs the name of a tag.`);
  const keys = ['tag', 'index_by', 'default_index_method', 'default_priority_method', 'exclude', 'exclude_self'];
  fields.allowOnly(keys, `"!${node.tag}"`);
  const tagged: TagQuery = {
    tag,
    indexBy: fields.text('index_by'),
    defaultIndexMethod: fields.text('default_index_method'),
    defaultPriorityMethod: fields.text('default_priority_method'),
    exclude: fields.node('exclude') && fields.texts('exclude'),
    excludeSelf: fields.boolean('exclude_self'),
  };
  return { kind, items: [], tagged };
}

function readConstant(scope: Scope, node: TaggedNode): Value | undefined {
  const name = textOf(node.value)?.replace(/^\\/, '');
  if (!name) return reject(scope, node.source, `"!${node.tag}" needs a name.`);
  if (/::class$/i.test(name)) return constantText(scope, name);
  return { kind: node.tag === 'php/enum' ? 'enum' : 'constant', name };
}
