import type { Source } from '../../model/origin.ts';
import type { ElementTree } from './element-tree.ts';

const UNUSUAL_CHARACTER = /[^\t\n -\ud7ff]/;
const UNUSUAL_ENTITY = /&(?!(?:amp|lt|gt|quot|apos);)/;
const DECLARATION = /^<\?xml version="1\.0"(?: encoding="[A-Za-z][\w-]*")? ?\?>/;
const NAME = String.raw`(?:[A-Za-z_][\w.-]*:)?[A-Za-z_][\w.-]*`;
const OPEN_TAG = new RegExp(`<${NAME}`, 'y');
const ATTRIBUTE = new RegExp(String.raw`[ \t\n]+(${NAME})="([^"<\t\n]*)"`, 'y');
const TAG_END = /[ \t\n]*\/?>/y;
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" };

/**
 * Reads the XML that Symfony dumps and that most config is written in, several times faster than the library. Stops
 * and gives `false` at anything else, and at every mistake.
 */
export function readPlainXml(text: string, tree: ElementTree, locate: (offset: number) => Source): boolean {
  if (UNUSUAL_CHARACTER.test(text) || text.includes(']]>') || (text.includes('&') && UNUSUAL_ENTITY.test(text)))
    return false;
  const names: string[] = [];

  /** Each of these takes the offset of a '<', and gives the offset after its '>' or else -1. */
  function openTag(start: number): number {
    OPEN_TAG.lastIndex = start;
    if ((tree.root && names.length === 0) || !OPEN_TAG.test(text)) return -1;
    let at = OPEN_TAG.lastIndex;
    const name = text.slice(start + 1, at);
    const attributes = new Map<string, string>();
    ATTRIBUTE.lastIndex = at;
    for (let found = ATTRIBUTE.exec(text); found; found = ATTRIBUTE.exec(text)) {
      const { size } = attributes;
      if (attributes.set(found[1] as string, decode(found[2] as string)).size === size) return -1;
      at = ATTRIBUTE.lastIndex;
    }
    TAG_END.lastIndex = at;
    if (!TAG_END.test(text) || !tree.openElement(name, attributes, locate(start))) return -1;
    const end = TAG_END.lastIndex;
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
    const between = text.slice(at, start < 0 ? undefined : start);
    if (names.length > 0) tree.addText(decode(between));
    else if (/[^ \t\n]/.test(between)) return false;
    if (start < 0) return tree.root !== undefined && names.length === 0;
    const mark = text[start + 1];
    at = mark === '/' ? closeTag(start) : mark === '!' ? comment(start) : openTag(start);
  }
  return false;
}

function decode(text: string): string {
  return text.includes('&') ? text.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity) : text;
}
