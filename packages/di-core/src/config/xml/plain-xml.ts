import { intern } from '../../model/intern.ts';
import type { Source } from '../../model/origin.ts';
import type { ElementTree } from './element-tree.ts';

const UNUSUAL_CHARACTER = /[^\t\n -\ud7ff]/;
const UNUSUAL_ENTITY = /&(?!(?:amp|lt|gt|quot|apos);)/;
const DECLARATION = /^<\?xml version="1\.0"(?: encoding="[A-Za-z][\w-]*")? ?\?>/;
const NAME = String.raw`(?:[A-Za-z_][\w.-]*:)?[A-Za-z_][\w.-]*`;
const ELEMENT_NAME = new RegExp(NAME, 'y');
const ATTRIBUTES = new RegExp(String.raw`(?:[ \t\n]+${NAME}="[^"<\t\n]*"){0,100}[ \t\n]*\/?>`, 'y');
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" };

/**
 * Reads the XML that Symfony dumps and that most config is written in, several times faster than the library. Stops
 * and gives `false` at anything else, and at every mistake.
 */
export function readPlainXml(text: string, tree: ElementTree, locate: (offset: number) => Source): boolean {
  const hasEntities = text.includes('&');
  if (UNUSUAL_CHARACTER.test(text) || text.includes(']]>') || (hasEntities && UNUSUAL_ENTITY.test(text))) return false;
  const names: string[] = [];
  const textIn = (from: number, to: number): string =>
    hasEntities ? decode(text.slice(from, to)) : text.slice(from, to);

  /** Those of a tag that is known to be well-formed, from the end of its name. `undefined` where one is repeated. */
  function attributesFrom(start: number): Map<string, string> | undefined {
    const attributes = new Map<string, string>();
    for (let at = skipSpace(text, start), count = 1; text[at] !== '>' && text[at] !== '/'; count++) {
      const opening = text.indexOf('"', at);
      const closing = text.indexOf('"', opening + 1);
      if (attributes.set(text.slice(at, opening - 1), intern(textIn(opening + 1, closing))).size < count)
        return undefined;
      at = skipSpace(text, closing + 1);
    }
    return attributes;
  }

  /** Each of these takes the offset of a '<', and gives the offset after its '>' or else -1. */
  function openTag(start: number): number {
    ELEMENT_NAME.lastIndex = start + 1;
    if ((tree.root && names.length === 0) || !ELEMENT_NAME.test(text)) return -1;
    const nameEnd = ELEMENT_NAME.lastIndex;
    ATTRIBUTES.lastIndex = nameEnd;
    if (!ATTRIBUTES.test(text)) return -1;
    const end = ATTRIBUTES.lastIndex;
    const name = text.slice(start + 1, nameEnd);
    const attributes = attributesFrom(nameEnd);
    if (!attributes || !tree.openElement(name, attributes, locate(start))) return -1;
    if (text[end - 2] === '/') tree.closeElement();
    else names.push(name);
    return end;
  }

  function closeTag(start: number): number {
    const name = names.pop();
    const end = start + '</'.length + (name?.length ?? 0);
    if (name === undefined || !text.startsWith(name, start + '</'.length) || text[end] !== '>') return -1;
    tree.closeElement();
    return end + 1;
  }

  function comment(start: number): number {
    const end = text.startsWith('<!--', start) ? text.indexOf('--', start + '<!--'.length) : -1;
    return end >= 0 && text[end + 2] === '>' ? end + '-->'.length : -1;
  }

  for (let at = DECLARATION.exec(text)?.[0].length ?? 0; at >= 0; ) {
    const start = text.indexOf('<', at);
    const end = start < 0 ? text.length : start;
    if (names.length > 0) tree.addText(textIn(at, end));
    else if (/[^ \t\n]/.test(text.slice(at, end))) return false;
    if (start < 0) return tree.root !== undefined && names.length === 0;
    const mark = text[start + 1];
    at = mark === '/' ? closeTag(start) : mark === '!' ? comment(start) : openTag(start);
  }
  return false;
}

function skipSpace(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) <= 32) at++;
  return at;
}

function decode(text: string): string {
  return text.includes('&') ? text.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity) : text;
}
