import { reference } from '../../model/value.ts';
import { type ConfigNode, type MapEntry, type MapNode, mapNode } from '../tree.ts';
import { typedText } from '../typed-text.ts';
import { excludeNode, listNode, taggedNode, textAttribute, typedAttribute, valueNode } from './nodes.ts';
import { childrenNamed, type XmlElement } from './parse-xml.ts';
import { translateValues } from './translate-values.ts';

const TYPED_KEYS = new Set([
  ...['public', 'shared', 'synthetic', 'abstract', 'lazy', 'autowire', 'autoconfigure', 'synchronized'],
  ...['decoration_priority', 'decoration_on_invalid'],
]);

/** A `<service>`, `<prototype>`, `<defaults>`, `<instanceof>` or `<stack>` as the map that YAML would have. */
export function translateService(element: XmlElement): MapNode {
  const { source } = element;
  const values = (name: string): ConfigNode | undefined => {
    return childrenNamed(element, name).length > 0 ? translateValues(element, name, translateService) : undefined;
  };
  const all = (name: string, translate: (child: XmlElement) => ConfigNode): ConfigNode | undefined => {
    const children = childrenNamed(element, name);
    return children.length > 0 ? listNode(children.map(translate), source) : undefined;
  };
  const first = (name: string, translate: (child: XmlElement) => ConfigNode): ConfigNode | undefined => {
    const [child] = childrenNamed(element, name);
    return child && translate(child);
  };
  const text = (child: XmlElement): ConfigNode => valueNode(child.text, child.source);

  const { entries } = mapNode(
    {
      arguments: values('argument'),
      properties: values('property'),
      getters: values('getter'),
      bind: values('bind'),
      calls: all('call', translateCall),
      tags: all('tag', translateTag),
      resource_tags: all('resource-tag', translateTag),
      autowiring_types: all('autowiring-type', text),
      factory: first('factory', translateCallable),
      configurator: first('configurator', translateCallable),
      from_callable: first('from-callable', translateCallable),
      deprecated: first('deprecated', translateDeprecation),
      file: first('file', text),
      exclude: excludeNode(element),
      stack: element.name === 'stack' ? translateStack(element) : undefined,
    },
    source,
  );
  // Symfony's schema lets an alias carry any attribute of a service, and ignores it.
  const isAlias = element.attributes.has('alias');
  for (const [name, written] of element.attributes) {
    if (name === 'id' || name === 'exclude' || written === '') continue;
    if (isAlias && name === 'class') continue;
    const key = name.replaceAll('-', '_');
    entries.push({ key, value: valueNode(TYPED_KEYS.has(key) ? typedText(written) : written, source), source });
  }
  return { kind: 'map', entries, source };
}

function translateStack(stack: XmlElement): MapNode {
  const entries = childrenNamed(stack, 'service').map((layer, position): MapEntry => {
    return {
      key: layer.attributes.get('id') || String(position),
      value: translateService(layer),
      source: layer.source,
    };
  });
  return { kind: 'map', entries, source: stack.source };
}

function translateCall(call: XmlElement): ConfigNode {
  const fields = {
    method: textAttribute(call, 'method'),
    arguments: translateValues(call, 'argument', translateService),
    returns_clone: typedAttribute(call, 'returns-clone'),
  };
  return mapNode(fields, call.source);
}

function translateCallable(element: XmlElement): ConfigNode {
  const { attributes, source } = element;
  const expression = attributes.get('expression');
  if (expression) return valueNode({ kind: 'expression', text: expression }, source);
  const [anonymous] = childrenNamed(element, 'service');
  const service = attributes.get('service');
  const owner = anonymous
    ? taggedNode('service', translateService(anonymous))
    : valueNode(service ? reference(service) : (attributes.get('class') ?? null), source);
  const method = valueNode(attributes.get('method') || '__invoke', source);
  return textAttribute(element, 'function') ?? listNode([owner, method], source);
}

function translateDeprecation(element: XmlElement): ConfigNode {
  const { attributes, text, source } = element;
  const stated = (name: string): ConfigNode | undefined => {
    const value = attributes.get(name);
    return value === undefined ? undefined : valueNode(value, source);
  };
  return mapNode({ package: stated('package'), version: stated('version'), message: valueNode(text, source) }, source);
}

/** As `{ name: { attributes } }`, the form in which an attribute may itself be called "name". */
function translateTag(tag: XmlElement): ConfigNode {
  const { source } = tag;
  const nameInText = tag.children.length === 0 ? tag.text.trim() : '';
  const attributes = nestedAttributes(tag);
  for (const [name, text] of tag.attributes) {
    if (name !== 'name' || nameInText) addAttribute(attributes, name, valueNode(typedText(text), source));
  }
  const key = nameInText || (tag.attributes.get('name') ?? '');
  return { kind: 'map', entries: [{ key, value: attributes, source }], source };
}

function nestedAttributes(parent: XmlElement): MapNode {
  const attributes = mapNode({}, parent.source);
  for (const child of childrenNamed(parent, 'attribute')) {
    const value = child.children.length > 0 ? nestedAttributes(child) : valueNode(typedText(child.text), child.source);
    addAttribute(attributes, child.attributes.get('name') ?? '', value);
  }
  return attributes;
}

/** Symfony stores 'read-only' under 'read_only' as well. */
function addAttribute({ entries }: MapNode, key: string, value: ConfigNode): void {
  const underscored = key.replaceAll('-', '_');
  if (underscored !== key && !key.includes('_') && !entries.some((entry) => entry.key === underscored)) {
    entries.push({ key: underscored, value, source: value.source });
  }
  entries.push({ key, value, source: value.source });
}
