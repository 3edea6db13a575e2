import type { Instantiation, StaticValue } from '../../classes/class-info.ts';
import { isStatic, toValue } from '../../classes/static-value.ts';
import type { Definition } from '../../model/definition.ts';
import type { Origin } from '../../model/origin.ts';
import type { Value } from '../../model/value.ts';
import type { SchemaContext } from '../context.ts';
import { readDefinition, serviceScope } from '../schema/definition.ts';
import type { EntryKind } from '../schema/keys.ts';
import type { ConfigNode, MapEntry } from '../tree.ts';

/** Reads an attribute's options as the config keys that they stand for, YAML's spellings included. */
export function readAttributeOptions(
  context: SchemaContext,
  id: string,
  kind: EntryKind,
  options: Iterable<[name: string, value: StaticValue]>,
  origin: Origin,
  convertNew?: (instance: Instantiation) => Value,
): Definition {
  const source = origin.source ?? { file: '', line: 1 };
  const toNode = (value: StaticValue): ConfigNode => {
    if (value === null || typeof value !== 'object') return { kind: 'scalar', value, source };
    if (value.kind === 'enum') return { kind: 'tagged', tag: 'php/enum', value: toNode(value.name), source };
    if (value.kind !== 'array') return { kind: 'value', value: toValue(value, convertNew), source };
    const entries = value.items.map((item) => ({ key: String(item.key), value: toNode(item.value), source }));
    const isList = value.items.every((item, position) => item.key === position);
    return isList ? { kind: 'list', items: entries.map((it) => it.value), source } : { kind: 'map', entries, source };
  };
  const entries = [...options].flatMap(([name, value]): MapEntry | [] => {
    if (value === null || isStatic(value, 'unknown')) return [];
    return { key: name === 'resourceTags' ? 'resource_tags' : name, value: toNode(value), source };
  });
  const definition = readDefinition(serviceScope({ context }, id), kind, entries, source);
  return { ...definition, bindings: definition.bindings.map((binding) => ({ ...binding, origin })) };
}
