import { groupBy } from '../../model/group-by.ts';
import type { ConfigNode, MapEntry } from '../tree.ts';
import { typedText } from '../typed-text.ts';
import { listNode, valueNode } from './nodes.ts';
import type { XmlElement } from './parse-xml.ts';

const ALIASES = new Map([
  ['symfony', 'framework'],
  ['webprofiler', 'web_profiler'],
]);

/** An element such as `<framework:config>`, as the entry that the same config has in YAML. */
export function translateExtension(element: XmlElement): MapEntry {
  return { key: aliasOf(element.namespace), value: translateOptions(element), source: element.source };
}

/** By custom a namespace ends in its extension's alias. Where it does not, that extension counts as not followed. */
function aliasOf(namespace: string): string {
  const last = /[^/:]*(?=\/*$)/.exec(namespace)?.[0] ?? '';
  return ALIASES.get(last) ?? last.replaceAll('-', '_');
}

/** Attributes and children are options alike, and one that is repeated is a list. */
function translateOptions({ attributes, children, namespace, text, source }: XmlElement): ConfigNode {
  const written: MapEntry[] = [
    ...[...attributes].map(([key, value]) => ({ key, value: valueNode(typedText(value), source), source })),
    ...children
      .filter((child) => child.namespace === namespace)
      .map((child) => ({ key: child.name, value: translateOptions(child), source: child.source })),
  ];
  const entries = [...groupBy(written, ({ key }) => key)].map(([key, uses]): MapEntry => {
    const [first] = uses as [MapEntry];
    const values = uses.map(({ value }) => value);
    return uses.length > 1 ? { key, value: listNode(values, first.source), source: first.source } : first;
  });
  const own = text.trim() === '' ? undefined : valueNode(typedText(text.trim()), source);
  if (entries.length === 0) return own ?? valueNode(null, source);
  return { kind: 'map', entries: own ? [...entries, { key: 'value', value: own, source }] : entries, source };
}
