import type { Source } from '../../model/origin.ts';
import type { Value } from '../../model/value.ts';
import type { ConfigNode } from '../tree.ts';
import { typedText } from '../typed-text.ts';
import type { XmlElement } from './parse-xml.ts';

/** In XML, a string that starts with '@' is only text. */
export function valueNode(value: Value, source: Source): ConfigNode {
  return { kind: 'value', value, source };
}

export function listNode(items: ConfigNode[], source: Source): ConfigNode {
  return { kind: 'list', items, source };
}

export function taggedNode(tag: string, value: ConfigNode): ConfigNode {
  return { kind: 'tagged', tag, value, source: value.source };
}

export function textAttribute({ attributes, source }: XmlElement, name: string): ConfigNode | undefined {
  const text = attributes.get(name);
  return text ? valueNode(text, source) : undefined;
}

export function typedAttribute({ attributes, source }: XmlElement, name: string): ConfigNode | undefined {
  const text = attributes.get(name);
  return text ? valueNode(typedText(text), source) : undefined;
}

/** `exclude="…"`, or any number of `<exclude>` elements. */
export function excludeNode(element: XmlElement): ConfigNode | undefined {
  const excludes = element.children.filter((child) => child.name === 'exclude');
  if (excludes.length === 0) return textAttribute(element, 'exclude');
  return listNode(
    excludes.map((exclude) => valueNode(exclude.text.trim(), exclude.source)),
    element.source,
  );
}
