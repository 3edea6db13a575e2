import { type ConfigNode, type MapEntry, type MapNode, mapNode } from '../tree.ts';
import { listNode, textAttribute, typedAttribute } from './nodes.ts';
import { childrenNamed, type XmlElement } from './parse-xml.ts';
import { translateExtension } from './translate-extension.ts';
import { translateService } from './translate-service.ts';
import { translateValues } from './translate-values.ts';

/** A `<container>` or `<when>` element as the tree that the same config has in YAML. */
export function translateContainer(container: XmlElement): MapNode {
  const entries = container.children.flatMap((section): MapEntry | [] => {
    if (section.namespace !== container.namespace) return section.namespace ? translateExtension(section) : [];
    const value = translateSection(section);
    const key = section.name === 'when' ? `when@${section.attributes.get('env')}` : section.name;
    return value ? { key, value, source: section.source } : [];
  });
  return { kind: 'map', entries, source: container.source };
}

function translateSection(section: XmlElement): ConfigNode | undefined {
  switch (section.name) {
    case 'imports':
      return listNode(childrenNamed(section, 'import').map(translateImport), section.source);
    case 'parameters':
      return translateValues(section, 'parameter', translateService);
    case 'services':
      return translateServices(section);
    case 'when':
      return translateContainer(section);
    default:
      return undefined;
  }
}

function translateImport(element: XmlElement): ConfigNode {
  const fields = {
    resource: textAttribute(element, 'resource'),
    type: textAttribute(element, 'type'),
    ignore_errors: typedAttribute(element, 'ignore-errors'),
  };
  return mapNode(fields, element.source);
}

/** Unlike YAML's, this map may have a key twice: XML can declare an id again. */
function translateServices(services: XmlElement): MapNode {
  const { source } = services;
  const entryFor = (element: XmlElement): MapEntry => {
    const key = element.attributes.get('id') ?? element.attributes.get('namespace') ?? '';
    return {
      key: element.name === 'defaults' ? '_defaults' : key,
      value: translateService(element),
      source: element.source,
    };
  };
  const entries = services.children
    .filter((child) => ['service', 'prototype', 'stack', 'defaults'].includes(child.name))
    .map(entryFor);
  const conditionals = childrenNamed(services, 'instanceof').map(entryFor);
  if (conditionals.length > 0) {
    entries.push({ key: '_instanceof', value: { kind: 'map', entries: conditionals, source }, source });
  }
  return { kind: 'map', entries, source };
}
