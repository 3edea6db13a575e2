import { arrayKey, type InvalidBehavior, type ReferenceValue, reference } from '../../model/value.ts';
import { type ConfigNode, type MapEntry, type MapNode, mapNode } from '../tree.ts';
import { typedText } from '../typed-text.ts';
import { excludeNode, taggedNode, textAttribute, typedAttribute, valueNode } from './nodes.ts';
import { childrenNamed, type XmlElement } from './parse-xml.ts';

/** Translates a `<service>` that is written inside a value. */
export type TranslateService = (element: XmlElement) => ConfigNode;

const ON_INVALID = new Map<string | undefined, InvalidBehavior>([
  ['ignore', 'ignore'],
  ['null', 'null'],
  ['ignore_uninitialized', 'ignore-uninitialized'],
]);

/** The `<argument>`, `<parameter>`, `<property>`, `<getter>` or `<bind>` children of an element, as one array. */
export function translateValues(parent: XmlElement, name: string, translateService: TranslateService): MapNode {
  const entries = new Map<string, MapEntry>();
  const indexPrefix = parent.attributes.has('parent') ? 'index_' : '';
  let nextPosition = 0;
  for (const element of childrenNamed(parent, name)) {
    const { attributes, source } = element;
    const index = attributes.get('index');
    const written = index === undefined ? (attributes.get('name') ?? attributes.get('key')) : indexPrefix + index;
    const keyType = attributes.get('key-type');
    const key = written === undefined ? String(nextPosition) : decodeKey(written, keyType);
    const position = arrayKey(key);
    if (typeof position === 'number') nextPosition = Math.max(nextPosition, position + 1);
    entries.set(key, {
      key,
      value: translateValue(element, translateService),
      source,
      constant: keyType === 'constant',
    });
  }
  return { kind: 'map', entries: [...entries.values()], source: parent.source };
}

function decodeKey(written: string, type: string | undefined): string {
  if (type === 'constant') return written.trim();
  return type === 'binary' ? Buffer.from(written, 'base64').toString() : written;
}

function translateValue(element: XmlElement, translateService: TranslateService): ConfigNode {
  const { attributes, source } = element;
  const type = attributes.get('type');
  const text = attributes.get('trim') === 'true' ? element.text.trim() : element.text;
  const nested = (): MapNode => translateValues(element, element.name, translateService);
  const target = (): ConfigNode => (attributes.has('id') ? valueNode(referenceOf(element), source) : nested());
  switch (type) {
    case 'service': {
      const [anonymous] = childrenNamed(element, 'service');
      return anonymous ? taggedNode('service', translateService(anonymous)) : valueNode(referenceOf(element), source);
    }
    case 'collection':
      return nested();
    case 'iterator':
    case 'service_locator':
      return taggedNode(type, nested());
    case 'closure':
    case 'service_closure':
      return taggedNode(type, target());
    case 'tagged':
    case 'tagged_iterator':
    case 'tagged_locator':
      return taggedNode(type, tagQueryOf(element));
    case 'expression':
    case 'abstract':
      return valueNode({ kind: type, text }, source);
    case 'env_closure':
      return taggedNode(type, valueNode(text, source));
    case 'constant':
      return taggedNode('php/const', valueNode(text.trim(), source));
    case 'binary':
      return valueNode(Buffer.from(text, 'base64').toString(), source);
    case 'string':
      return valueNode(text, source);
    default:
      return valueNode(typedText(text), source);
  }
}

export function referenceOf({ attributes }: XmlElement): ReferenceValue {
  return reference(attributes.get('id') ?? '', ON_INVALID.get(attributes.get('on-invalid')));
}

function tagQueryOf(element: XmlElement): MapNode {
  const fields = {
    tag: textAttribute(element, 'tag'),
    index_by: textAttribute(element, 'index-by'),
    default_index_method: textAttribute(element, 'default-index-method'),
    default_priority_method: textAttribute(element, 'default-priority-method'),
    exclude: excludeNode(element),
    exclude_self: typedAttribute(element, 'exclude-self'),
  };
  return mapNode(fields, element.source);
}
