import { SaxesParser } from 'saxes';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Source } from '../../model/origin.ts';
import { LimitExceeded, occursMoreOften, type Parsed, syntaxError } from '../syntax.ts';
import { createLocator } from '../text-positions.ts';
import { ElementTree, type XmlElement } from './element-tree.ts';
import { readPlainXml } from './plain-xml.ts';

export type { XmlElement };

export const SERVICES_NAMESPACE = 'http://symfony.com/schema/dic/services';

export const NO_ELEMENTS = 'The file holds no XML element.';
/** What has more errors than this is no XML, and each one is slow to make. */
const MAX_ERRORS = 1000;

type Take = (element: XmlElement) => void;

/**
 * Parses XML into elements. Entities are never fetched or expanded. After an error, the rest is read as it can be.
 * With `take`, each complete grandchild of the root is handed over and not kept, so a large file needs little memory.
 */
export function parseXml(file: string, text: string, take?: Take): Parsed<XmlElement> {
  if (occursMoreOften(/<[^/]/g, text, LIMITS.xmlElements)) {
    const message = `The file has more than ${LIMITS.xmlElements} elements.`;
    return { problems: [new LimitExceeded({ file, line: 1 }, message).diagnostic] };
  }
  const locate = createLocator(file, text);
  let taken = 0;
  const takeAndCount: Take = (element) => {
    taken++;
    take?.(element);
  };
  // The library starts again from the top, and meets those that were handed over once more.
  const takeTheRest: Take = (element) => {
    if (--taken < 0) take?.(element);
  };
  try {
    const tree = new ElementTree(take && takeAndCount);
    if (readPlainXml(text, tree, locate)) return { root: tree.root, problems: [] };
    return readAnyXml(text, new ElementTree(take && takeTheRest), locate);
  } catch (error) {
    if (error instanceof LimitExceeded) return { problems: [error.diagnostic] };
    throw error;
  }
}

export function readAnyXml(text: string, tree: ElementTree, locate: (offset: number) => Source): Parsed<XmlElement> {
  const parser = new SaxesParser({ xmlns: false, position: true } as const);
  const problems: Diagnostic[] = [];
  let atEnd = false;
  let errors = 0;

  // The first error is the cause; those after it mostly follow from it.
  const fail = (message: string, hint?: string): void => {
    if (problems.length === 0) problems.push(syntaxError(locate(Math.max(0, parser.position - 1)), message, hint));
  };
  parser.on('error', (error) => {
    if (++errors > MAX_ERRORS) throw error;
    const { message } = error;
    if (message.includes('must contain a root element')) return fail(NO_ELEMENTS);
    const unclosed = atEnd ? tree.open.at(-1) : undefined;
    if (unclosed) fail(`The file is cut off: <${unclosed.name}> on line ${unclosed.source.line} is never closed.`);
    else fail(`The XML is not well-formed: ${message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.')}`);
  });
  parser.on('doctype', () => fail('Symfony allows no document type declaration.', 'Remove the <!DOCTYPE> line.'));
  parser.on('text', (part) => tree.addText(part));
  parser.on('cdata', (part) => tree.addText(part));
  parser.on('closetag', () => tree.closeElement());
  parser.on('opentag', ({ name, attributes }) => {
    const source = locate(text.lastIndexOf('<', parser.position - 1));
    if (!tree.openElement(name, new Map(Object.entries(attributes)), source)) {
      fail(`The XML is not well-formed: the prefix of <${name}> is not declared.`);
    }
  });

  try {
    parser.write(text);
    atEnd = true;
    parser.close();
  } catch (error) {
    if (errors <= MAX_ERRORS) throw error;
  }
  return { root: tree.root, problems };
}

export function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child) => child.name === name && child.namespace === element.namespace);
}
