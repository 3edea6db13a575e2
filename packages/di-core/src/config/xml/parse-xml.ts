import { SaxesParser } from 'saxes';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Source } from '../../model/origin.ts';
import { LimitExceeded, occursMoreOften, type Parsed, syntaxError } from '../syntax.ts';
import { createLocator } from '../text-positions.ts';

export const SERVICES_NAMESPACE = 'http://symfony.com/schema/dic/services';

export const NO_ELEMENTS = 'The file holds no XML element.';
/** What has more errors than this is no XML, and each one is slow to make. */
const MAX_ERRORS = 1000;

/** By prefix, with '' for the default. */
type Namespaces = ReadonlyMap<string, string>;
const NO_NAMESPACES: Namespaces = new Map([['', '']]);

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  namespace: string;
  /** Those without a namespace, in the order written. */
  attributes: Map<string, string>;
  children: XmlElement[];
  /** Its own text and CDATA, not its children's. */
  text: string;
  source: Source;
}

/**
 * Parses XML into elements. Entities are never fetched or expanded. After an error, the rest is read as it can be.
 * With `take`, each complete grandchild of the root is handed over and not kept, so a large file needs little memory.
 */
export function parseXml(file: string, text: string, take?: (element: XmlElement) => void): Parsed<XmlElement> {
  if (occursMoreOften(/<[^/]/g, text, LIMITS.xmlElements)) {
    const message = `The file has more than ${LIMITS.xmlElements} elements.`;
    return { problems: [new LimitExceeded({ file, line: 1 }, message).diagnostic] };
  }
  const locate = createLocator(file, text);
  // Namespaces are left to us, since the library's handling of them doubles its time.
  const parser = new SaxesParser({ xmlns: false, position: true } as const);
  const problems: Diagnostic[] = [];
  const open: XmlElement[] = [];
  const scopes: Namespaces[] = [];
  let root: XmlElement | undefined;
  let atEnd = false;
  let errors = 0;

  // The first error is the cause; those after it mostly follow from it.
  const fail = (message: string, hint?: string): void => {
    if (problems.length === 0) problems.push(syntaxError(locate(Math.max(0, parser.position - 1)), message, hint));
  };
  const addText = (part: string): void => {
    const element = open.at(-1);
    if (element) element.text += part;
  };
  parser.on('error', (error) => {
    if (++errors > MAX_ERRORS) throw error;
    const { message } = error;
    if (message.includes('must contain a root element')) return fail(NO_ELEMENTS);
    const unclosed = atEnd ? open.at(-1) : undefined;
    if (unclosed) fail(`The file is cut off: <${unclosed.name}> on line ${unclosed.source.line} is never closed.`);
    else fail(`The XML is not well-formed: ${message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.')}`);
  });
  parser.on('doctype', () => fail('Symfony allows no document type declaration.', 'Remove the <!DOCTYPE> line.'));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    open.pop();
    scopes.pop();
    const element = take && open.length === 2 ? open[1]?.children.pop() : undefined;
    if (element) take?.(element);
  });
  parser.on('opentag', (tag) => {
    const source = locate(text.lastIndexOf('<', parser.position - 1));
    if (open.length > LIMITS.nesting) {
      throw new LimitExceeded(source, `The file nests more than ${LIMITS.nesting} levels deep.`);
    }
    const attributes = new Map<string, string>();
    let scope = scopes.at(-1) ?? NO_NAMESPACES;
    for (const key in tag.attributes) {
      const value = tag.attributes[key] ?? '';
      if (key === 'xmlns' || key.startsWith('xmlns:')) scope = new Map(scope).set(key.slice('xmlns:'.length), value);
      else if (!key.includes(':')) attributes.set(key, value);
    }
    const colon = tag.name.indexOf(':');
    const namespace = scope.get(colon < 0 ? '' : tag.name.slice(0, colon));
    if (namespace === undefined) fail(`The XML is not well-formed: the prefix of <${tag.name}> is not declared.`);
    const name = tag.name.slice(colon + 1);
    const element: XmlElement = { name, namespace: namespace ?? '', attributes, children: [], text: '', source };
    scopes.push(scope);
    (open.at(-1) ?? root)?.children.push(element);
    root ??= element;
    open.push(element);
  });

  try {
    parser.write(text);
    atEnd = true;
    parser.close();
  } catch (error) {
    if (error instanceof LimitExceeded) return { problems: [error.diagnostic] };
    if (errors <= MAX_ERRORS) throw error;
  }
  return { root, problems };
}

export function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child) => child.name === name && child.namespace === element.namespace);
}
