import type { Tag, TagAttribute } from '../../model/definition.ts';
import type { OriginKind } from '../../model/origin.ts';
import { type ConfigNode, childOf, entriesOf, isUnknown, type MapEntry, scalarOf, textOf } from '../tree.ts';
import { constantText, type Fields, keyOf, reject, type Scope } from './scope.ts';

export function readTags(scope: Scope, entries: readonly MapEntry[], kind: OriginKind = 'declared'): Tag[] {
  return entries.flatMap(({ value, source }) => {
    const { name, attributes } = partsOf(scope, value);
    if (name) return { name, attributes: readAttributes(scope, attributes), origin: { kind, source } };
    if (isUnknown(value) || isUnknown(childOf(value, 'name'))) return [];
    return reject(scope, source, 'A tag has no name.', 'Write "- app.tag" or "- { name: app.tag }".') ?? [];
  });
}

/** A resource tag marks a class for compiler passes, and keeps it from being a service. */
export function readResourceTags(scope: Scope, fields: Fields, kind: OriginKind = 'declared'): Tag[] {
  const tags = readTags(scope, fields.entries('resource_tags'), kind);
  if (tags.length === 0) return tags;
  return [...tags, { name: 'container.excluded', attributes: {}, origin: fields.origin('resource_tags', kind) }];
}

/** `name`, `{name: name, …attributes}` or `{name: {…attributes}}`. */
function partsOf(scope: Scope, tag: ConfigNode): { name: string | undefined; attributes: MapEntry[] } {
  const nameIn = (node: ConfigNode | undefined): string | undefined => {
    const value = node && readAttribute(scope, node);
    return typeof value === 'string' ? value : undefined;
  };
  if (tag.kind !== 'map') return { name: nameIn(tag), attributes: [] };
  const [first, second] = tag.entries;
  const nested = second ? undefined : entriesOf(first?.value);
  if (first && nested) return { name: keyOf(scope, first), attributes: nested };
  const name = tag.entries.find((entry) => entry.key === 'name');
  return { name: nameIn(name?.value), attributes: tag.entries.filter((entry) => entry !== name) };
}

function readAttributes(scope: Scope, entries: readonly MapEntry[]): Record<string, TagAttribute> {
  return Object.fromEntries(entries.map((entry) => [keyOf(scope, entry), readAttribute(scope, entry.value)]));
}

function readAttribute(scope: Scope, node: ConfigNode): TagAttribute {
  if (node.kind === 'list') return node.items.map((item) => readAttribute(scope, item));
  if (node.kind === 'map') {
    // PHP has one kind of array, so a map with the keys 0, 1, … is a list.
    const isList = node.entries.length > 0 && node.entries.every(({ key }, position) => key === String(position));
    return isList ? node.entries.map(({ value }) => readAttribute(scope, value)) : readAttributes(scope, node.entries);
  }
  const scalar = scalarOf(node);
  if (scalar !== undefined) return scalar;
  // A constant that cannot be read stands as its name; any other unknown value as null.
  const constant = node.kind === 'tagged' && node.tag.startsWith('php/') ? textOf(node.value) : undefined;
  if (constant !== undefined) return constantText(scope, constant) ?? constant;
  if (node.kind === 'value' && typeof node.value === 'object') {
    if (node.value?.kind === 'constant') return constantText(scope, node.value.name) ?? node.value.name;
    if (node.value?.kind === 'unknown') return null;
  }
  return reject(scope, node.source, 'A tag attribute must be a scalar or an array of scalars.') ?? null;
}
