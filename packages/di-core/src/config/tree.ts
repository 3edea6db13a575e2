import type { Source } from '../model/origin.ts';
import { isKind, type Scalar, type Value } from '../model/value.ts';

/**
 * Config in the shape of Symfony's YAML, with a location on everything. Each reader translates its syntax into this
 * tree; what the keys mean is written once, in `schema/`.
 */
export type ConfigNode = ScalarNode | ListNode | MapNode | TaggedNode | ValueNode;

/** A string here still has YAML's spellings: '@id', '@?id', '@=expression', '@@'. */
export interface ScalarNode {
  kind: 'scalar';
  value: Scalar;
  source: Source;
}

export interface ListNode {
  kind: 'list';
  items: ConfigNode[];
  source: Source;
}

export interface MapNode {
  kind: 'map';
  entries: MapEntry[];
  source: Source;
}

export interface MapEntry {
  key: string;
  value: ConfigNode;
  /** The key is the name of a constant, and stands for its value. */
  constant?: boolean;
  /** Where the key stands. */
  source: Source;
}

/** `!tag value`; the tag is written without its '!'. */
export interface TaggedNode {
  kind: 'tagged';
  tag: string;
  value: ConfigNode;
  source: Source;
}

/** A value that its reader has already understood, such as an XML reference or a string that is only text. */
export interface ValueNode {
  kind: 'value';
  value: Value;
  source: Source;
}

function entryOf(map: MapNode, key: string): MapEntry | undefined {
  return map.entries.findLast((entry) => entry.key === key);
}

export function childOf(node: ConfigNode | undefined, key: string): ConfigNode | undefined {
  return node?.kind === 'map' ? entryOf(node, key)?.value : undefined;
}

/** The node's scalar; `undefined` where it is anything else. */
export function scalarOf(node: ConfigNode | undefined): Scalar | undefined {
  if (node?.kind !== 'scalar' && node?.kind !== 'value') return undefined;
  return node.value === null || typeof node.value !== 'object' ? node.value : undefined;
}

export function isNull(node: ConfigNode | undefined): boolean {
  return node === undefined || scalarOf(node) === null;
}

/** PHP that could not be evaluated. Its reader has reported it, so it is no cause for another problem. */
export function isUnknown(node: ConfigNode | undefined): boolean {
  return node?.kind === 'value' && isKind(node.value, 'unknown');
}

/** A string or a number as text, since YAML reads an id such as `404` as a number. */
export function textOf(node: ConfigNode | undefined): string | undefined {
  const value = scalarOf(node);
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** The entries of a map or a list, as PHP sees both: one kind of array. `undefined` for anything else. */
export function entriesOf(node: ConfigNode | undefined): MapEntry[] | undefined {
  if (node?.kind === 'map') return node.entries;
  if (node?.kind !== 'list') return undefined;
  return node.items.map((value, position) => ({ key: String(position), value, source: value.source }));
}

/** A map from the fields that are present. */
export function mapNode(fields: Record<string, ConfigNode | undefined>, source: Source): MapNode {
  const entries: MapEntry[] = [];
  for (const [key, value] of Object.entries(fields)) if (value) entries.push({ key, value, source: value.source });
  return { kind: 'map', entries, source };
}
