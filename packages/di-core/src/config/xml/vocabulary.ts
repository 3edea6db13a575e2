import type { Diagnostic } from '../../model/diagnostic.ts';
import { didYouMean } from '../../model/suggest.ts';
import type { XmlElement } from './parse-xml.ts';

interface Vocabulary {
  children: readonly string[];
  /** Left out where any attribute is allowed, or where `schema/` checks them as keys. */
  attributes?: readonly string[];
}

const words = (text: string): string[] => text.split(' ');
const VALUE_ATTRIBUTES = words(
  'type id key key-type name index on-invalid strict trim tag index-by default-index-method default-priority-method exclude exclude-self method',
);
const VALUE_TYPES = words(
  'service expression collection iterator closure service_closure service_locator tagged tagged_iterator tagged_locator binary abstract string constant env_closure',
);
const SERVICE_CHILDREN = words(
  'argument property getter call tag bind factory configurator from-callable deprecated file exclude autowiring-type resource-tag',
);
const value = (name: string): Vocabulary => ({ children: [name, 'service', 'exclude'], attributes: VALUE_ATTRIBUTES });
const callable: Vocabulary = {
  children: ['service'],
  attributes: words('service class method function expression id'),
};

const VOCABULARY = new Map<string, Vocabulary>([
  ['container', { children: words('imports parameters services when') }],
  ['when', { children: words('imports parameters services'), attributes: ['env'] }],
  ['imports', { children: ['import'] }],
  ['import', { children: [], attributes: words('resource type ignore-errors') }],
  ['parameters', { children: ['parameter'] }],
  ['services', { children: words('service prototype defaults instanceof stack') }],
  ['stack', { children: words('service deprecated') }],
  ['call', { children: ['argument'], attributes: words('method returns-clone') }],
  ...words('service prototype defaults instanceof').map((name) => [name, { children: SERVICE_CHILDREN }] as const),
  ...words('argument parameter property getter bind').map((name) => [name, value(name)] as const),
  ...words('factory configurator from-callable').map((name) => [name, callable] as const),
]);

/** Stands in for Symfony's XML schema: reports the elements, attributes and types that no version has. */
export function checkVocabulary(element: XmlElement, report: (problem: Diagnostic) => void): void {
  const vocabulary = VOCABULARY.get(element.name);
  if (!vocabulary) return;
  const check = (at: XmlElement, what: string, name: string, known: readonly string[]): void => {
    if (known.includes(name)) return;
    const message = `<${element.name}> has no ${what} "${name}".`;
    report({ severity: 'error', code: 'invalid-config', message, hint: didYouMean(name, known), source: at.source });
  };
  if (vocabulary.attributes) {
    for (const name of element.attributes.keys()) check(element, 'attribute', name, vocabulary.attributes);
  }
  const type = element.attributes.get('type');
  if (type && vocabulary.attributes === VALUE_ATTRIBUTES) check(element, 'type', type, VALUE_TYPES);
  for (const child of element.children) {
    // Elements of another namespace are an extension's config.
    if (child.namespace !== element.namespace) continue;
    check(child, 'child element', child.name, vocabulary.children);
    checkVocabulary(child, report);
  }
}
