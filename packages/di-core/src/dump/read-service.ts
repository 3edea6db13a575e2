import { typedText } from '../config/typed-text.ts';
import type { XmlElement } from '../config/xml/parse-xml.ts';
import {
  type Alias,
  type Callable,
  createDefinition,
  type Definition,
  type Deprecation,
  FLAGS,
  type MethodCall,
  type Tag,
  type TagAttribute,
} from '../model/definition.ts';
import type { Fact } from '../model/origin.ts';
import { isKind, reference } from '../model/value.ts';
import { type DumpScope, FROM_DUMP, readItems } from './read-values.ts';

export function fromDump<T>(value: T): Fact<T> {
  return { value, origin: FROM_DUMP };
}

export function readAlias({ attributes, children }: XmlElement): Alias {
  const isPublic = attributes.get('public');
  return {
    target: attributes.get('alias') ?? '',
    public: isPublic === undefined ? undefined : fromDump(isPublic === 'true'),
    deprecated: children[0] && readDeprecation(children[0]),
    origin: FROM_DUMP,
  };
}

export function readService(scope: DumpScope, element: XmlElement): Definition {
  const { attributes } = element;
  const definition = createDefinition();
  const className = attributes.get('class');
  if (className) definition.class = fromDump(className);
  for (const flag of FLAGS) {
    const written = attributes.get(flag);
    if (written !== undefined) definition[flag] = fromDump(written === 'true');
  }
  const method = attributes.get('constructor');
  if (method) definition.factory = fromDump({ kind: 'static', method });
  definition.arguments = readItems(scope, element, 'argument');
  definition.properties = readItems(scope, element, 'property');
  const tags: Tag[] = [];
  const calls: MethodCall[] = [];
  for (const child of element.children) {
    if (child.name === 'tag') tags.push(readTag(scope, child));
    else if (child.name === 'call') {
      calls.push({
        method: child.attributes.get('method') ?? '',
        arguments: readItems(scope, child, 'argument'),
        returnsClone: child.attributes.get('returns-clone') === 'true' || undefined,
        origin: FROM_DUMP,
      });
    } else if (child.name === 'factory' || child.name === 'configurator') {
      definition[child.name] = fromDump(readCallable(scope, child));
    } else if (child.name === 'deprecated') definition.deprecated = readDeprecation(child);
    else if (child.name === 'file') definition.file = fromDump(scope.text(child.text));
  }
  definition.tags = tags;
  definition.calls = calls;
  return definition;
}

function readDeprecation({ attributes, text }: XmlElement): Fact<Deprecation> {
  return fromDump({ package: attributes.get('package'), version: attributes.get('version'), message: text });
}

function readCallable(scope: DumpScope, { attributes, children }: XmlElement): Callable {
  const name = attributes.get('function');
  if (name?.startsWith('@=')) return { kind: 'expression', text: name.slice(2) };
  if (name) return { kind: 'function', name };
  const method = attributes.get('method') ?? '__invoke';
  const id = attributes.get('service');
  const service = children[0] ? scope.anonymous(children[0]) : id !== undefined && reference(id);
  if (isKind(service, 'reference')) return { kind: 'service', service, method };
  return { kind: 'static', class: attributes.get('class'), method };
}

/** A tag that has an attribute called "name" has its own name as its text. */
function readTag(scope: DumpScope, tag: XmlElement): Tag {
  const nameInText = tag.children.length === 0 ? tag.text.trim() : '';
  const attributes = nestedAttributes(scope, tag);
  for (const [key, text] of tag.attributes) {
    if (key !== 'name' || nameInText) attributes.push([key, typedText(scope.text(text))]);
  }
  const name = nameInText || (tag.attributes.get('name') ?? '');
  return { name, attributes: Object.fromEntries(attributes), origin: FROM_DUMP };
}

function nestedAttributes(scope: DumpScope, parent: XmlElement): [string, TagAttribute][] {
  return parent.children.map((child) => {
    const name = child.attributes.get('name') ?? '';
    if (child.children.length === 0) return [name, typedText(scope.text(child.text))];
    const nested = nestedAttributes(scope, child);
    const isList = nested.every(([key], position) => key === String(position));
    return [name, isList ? nested.map(([, value]) => value) : Object.fromEntries(nested)];
  });
}
