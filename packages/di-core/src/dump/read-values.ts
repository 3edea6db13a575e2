import { typedText } from '../config/typed-text.ts';
import type { XmlElement } from '../config/xml/parse-xml.ts';
import { referenceOf } from '../config/xml/translate-values.ts';
import type { Origin } from '../model/origin.ts';
import { arrayKey, type Item, type Value } from '../model/value.ts';

/** A dump's facts have no place of their own: its lines are not where anyone wrote them. */
export const FROM_DUMP: Origin = { kind: 'dump' };

export interface DumpScope {
  /** Turns a string of the dump into the one that the model holds. */
  text: (written: string) => string;
  /** Registers a `<service>` that stands inside another, and refers to it. */
  anonymous: (element: XmlElement) => Value;
}

/** The `<argument>`, `<property>` or `<parameter>` children of an element. */
export function readItems(scope: DumpScope, parent: XmlElement, name: string): Item[] {
  const items: Item[] = [];
  for (const element of parent.children) {
    if (element.name !== name) continue;
    const written = element.attributes.get('key') ?? element.attributes.get('name');
    const key = written === undefined ? items.length : arrayKey(scope.text(written));
    items.push({ key, value: readValue(scope, element), origin: FROM_DUMP });
  }
  return items;
}

export function readValue(scope: DumpScope, element: XmlElement): Value {
  const { attributes, children, name, text } = element;
  const type = attributes.get('type');
  switch (type) {
    case 'service':
      return children[0] ? scope.anonymous(children[0]) : referenceOf(element);
    case 'service_closure':
      if (attributes.has('id')) return { ...referenceOf(element), as: 'closure' };
      return { kind: 'iterator', items: readItems(scope, element, name) };
    case 'collection':
      return { kind: 'array', items: readItems(scope, element, name) };
    case 'iterator':
      return { kind: 'iterator', items: readItems(scope, element, name) };
    case 'service_locator':
      return { kind: 'locator', items: readItems(scope, element, name) };
    case 'tagged':
    case 'tagged_iterator':
      return readTagged('iterator', element);
    case 'tagged_locator':
      return readTagged('locator', element);
    case 'expression':
    case 'abstract':
      return { kind: type, text };
    case 'env_closure':
      return { kind: 'env-closure', text };
    // Constants have been resolved by now; only enum cases are left.
    case 'constant':
      return { kind: 'enum', name: text.replace(/^\\/, '') };
    case 'binary':
      return scope.text(Buffer.from(text, 'base64').toString());
    default: {
      const value = type === 'string' ? text : typedText(text);
      return typeof value === 'string' ? scope.text(value) : value;
    }
  }
}

function readTagged(kind: 'iterator' | 'locator', { attributes, children }: XmlElement): Value {
  const exclude = attributes.get('exclude');
  const excluded = exclude === undefined ? children.map((child) => child.text) : [exclude];
  const tagged = {
    tag: attributes.get('tag') ?? '',
    indexBy: attributes.get('index-by'),
    defaultIndexMethod: attributes.get('default-index-method'),
    defaultPriorityMethod: attributes.get('default-priority-method'),
    exclude: excluded.length > 0 ? excluded : undefined,
    excludeSelf: attributes.get('exclude-self') === 'false' ? false : undefined,
  };
  return { kind, items: [], tagged };
}
