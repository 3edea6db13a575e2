import type { Ruler } from '../views/layout/measure.ts';
import { printable } from './escape.ts';

export const FONT_FAMILY = "Arial, 'Liberation Sans', Helvetica, sans-serif";

/** In em, rounded up, in DejaVu Sans: the widest font that commonly stands in where Arial is not installed. */
const WIDTHS: [RegExp, number][] = [
  [/[ijl']/, 0.28],
  [/[.,:;|/\\ IJ·]/, 0.34],
  [/[ftr!()[\]-]/, 0.42],
  [/[scz_"`*?]/, 0.55],
  [/[w#+=<>~^&→]/, 0.84],
  [/[mMW%@…]/, 1],
  [/[DGHNOQU]/, 0.79],
  [/[A-Z]/, 0.7],
  [/[\0-\x7f]/, 0.64],
  [/[\x80-\u052f]/, 0.8],
];
export const BOLD_WIDTH = 1.16;
/** Text is cut only where it would have to be narrowed to less than this. Arial is about so much narrower. */
const SQUEEZE = 0.86;

const known = new Map<string, number>();

function charWidth(char: string): number {
  const width = known.get(char) ?? WIDTHS.find(([pattern]) => pattern.test(char))?.[1] ?? 1;
  known.set(char, width);
  return width;
}

/** No less than the text takes, whichever font draws it. */
export function textWidth(text: string, fontSize: number): number {
  return Math.ceil([...text].reduce((sum, char) => sum + charWidth(char), 0) * fontSize);
}

/** A picture has no tooltip to fall back on, so it cuts later than the page. */
export const PICTURE_RULER: Ruler = {
  limits: { label: 440, detail: 360, edge: 200 },
  widths: (style, texts) => texts.map((text) => textWidth(printable(text), style === 'label' ? 13 : 11)),
};

/** Text that stays within a width, and the attributes that hold it there in a wide font. A name keeps its end. */
export function fitText(
  whole: string,
  fontSize: number,
  width: number,
  { keepEnd = false } = {},
): { text: string; attributes: string } {
  if (textWidth(whole, fontSize) <= width) return { text: whole, attributes: '' };
  const attributes = ` textLength="${Math.max(1, Math.floor(width))}" lengthAdjust="spacingAndGlyphs"`;
  if (textWidth(whole, fontSize) * SQUEEZE <= width) return { text: whole, attributes };
  const kept: string[] = [];
  let room = width / SQUEEZE / fontSize - charWidth('…');
  for (const char of keepEnd ? [...whole].reverse() : whole) {
    room -= charWidth(char);
    if (room < 0) break;
    kept.push(char);
  }
  return { text: keepEnd ? `…${kept.reverse().join('')}` : `${kept.join('')}…`, attributes };
}
