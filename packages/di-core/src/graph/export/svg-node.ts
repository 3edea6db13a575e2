import type { Box } from '../views/layout/drawing.ts';
import { isQualified } from '../views/service-node.ts';
import { escapeMarkup, printable } from './escape.ts';
import { nodeStyle, type Palette } from './marks.ts';
import type { PictureNode } from './picture.ts';
import { BOLD_WIDTH, fitText, textWidth } from './text-width.ts';

const CARD = { height: 42, padding: 10, icon: 20, gap: 6 };
const DASHES = { solid: '', dashed: ' stroke-dasharray="5 3"', dotted: ' stroke-dasharray="1.5 2.5"' } as const;
/** In a box of 14 by 14. */
const ICONS = {
  private: 'M2.5 6.5h9v6h-9zM4.5 6.5v-2a2.5 2.5 0 0 1 5 0v2',
  public: 'M2.5 6.5h9v6h-9zM4.5 6.5v-2.5a2.5 2.5 0 0 1 4.9-.7',
  warning: 'M7 1.5l6 11H1zM7 6v2.5M7 10.4v.2',
  conditional: 'M7 .8L13.2 7 7 13.2.8 7zM5.6 5.7a1.4 1.4 0 1 1 1.4 1.5v.6M7 9.6v.2',
} as const;

interface Mark {
  width: number;
  draw(x: number, middle: number): string;
}

export function svgNode(node: PictureNode & Box, palette: Palette): string {
  const { width, height, shape, visibility, detail } = node;
  const { fill, stroke, line } = nodeStyle(node, palette);
  const isFrame = shape === 'frame';
  const radius = shape === 'alias' || shape === 'more' ? height / 2 : isFrame ? 10 : 6;
  const middle = isFrame || height > CARD.height ? CARD.height / 2 : height / 2;
  const parts = [
    `<title>${escapeMarkup(node.name ?? node.label)}</title>`,
    shape === 'heading'
      ? ''
      : `<rect width="${round(width)}" height="${round(height)}" rx="${radius}" fill="${isFrame ? palette.surface : fill}" stroke="${stroke}"${DASHES[line]}/>`,
  ];

  let right = width - CARD.padding;
  for (const mark of marksOf(node, palette)) {
    parts.push(mark.draw(round(right - mark.width), middle));
    right -= mark.width + CARD.gap;
  }
  const left = (isFrame ? 14 : shape === 'heading' ? 2 : CARD.padding) + (visibility ? CARD.icon : 0);
  if (visibility)
    parts.push(icon(visibility, CARD.padding, middle, visibility === 'public' ? palette.success : palette.faint));
  function text(content: string, size: number, y: number, colour: string, more = ''): string {
    const widest = shape === 'heading' && size > 11 ? size * BOLD_WIDTH : size;
    const fitted = fitText(printable(content), widest, right - left, { keepEnd: isQualified(content) });
    return `<text x="${left}" y="${round(y)}" font-size="${size}" fill="${colour}"${more}${fitted.attributes}>${escapeMarkup(fitted.text)}</text>`;
  }
  const style = `${shape === 'heading' ? ' font-weight="bold"' : ''}${node.abstract ? ' font-style="italic"' : ''}${node.change === 'removed' ? ' text-decoration="line-through"' : ''}`;
  const colour = node.unused ? palette.faint : shape === 'more' ? palette.accent : palette.text;
  const hasDetail = detail && !isFrame && height >= CARD.height;
  parts.push(text(node.label, 13, middle + (hasDetail ? -2.5 : 4.5), colour, style));
  if (hasDetail) parts.push(text(detail, 11, middle + 12, palette.faint));
  right = width - CARD.padding;
  if (node.contents) parts.push(text(node.contents, 11, height - 14, palette.faint));

  if (node.change) {
    const tab = textWidth(node.change, 10) + 12;
    parts.push(
      pill(node.change, round(width - tab - 10), -1, { width: tab, height: 14, size: 10 }, stroke, palette.surface),
    );
  }
  return `<g transform="translate(${round(node.x)} ${round(node.y)})">${parts.join('')}</g>`;
}

/** From the right. */
function marksOf({ problems, badge, deprecated, conditional, visibility }: PictureNode, palette: Palette): Mark[] {
  const labelled = (text: string, fill: string, colour: string): Mark => {
    const size = { width: textWidth(text, 11) + 12, height: 18, size: 11 };
    return { width: size.width, draw: (x, middle) => pill(text, x, middle, size, fill, colour) };
  };
  const marks: Mark[] = [];
  if (problems) marks.push(labelled(String(problems), palette.danger, palette.surface));
  if (badge)
    marks.push(labelled(badge, visibility ? palette.tint : palette.muted, visibility ? palette.accent : palette.faint));
  if (deprecated) marks.push({ width: 14, draw: (x, middle) => icon('warning', x, middle, palette.warning) });
  if (conditional) marks.push({ width: 14, draw: (x, middle) => icon('conditional', x, middle, palette.warning) });
  return marks;
}

function pill(
  text: string,
  x: number,
  middle: number,
  { width, height, size }: { width: number; height: number; size: number },
  fill: string,
  colour: string,
): string {
  const box = `<rect x="${x}" y="${round(middle - height / 2)}" width="${width}" height="${height}" rx="4" fill="${fill}"/>`;
  return `${box}<text x="${round(x + width / 2)}" y="${round(middle + size * 0.35)}" font-size="${size}" text-anchor="middle" fill="${colour}">${escapeMarkup(text)}</text>`;
}

function icon(name: keyof typeof ICONS, x: number, middle: number, colour: string): string {
  return `<path transform="translate(${x} ${round(middle - 7)})" d="${ICONS[name]}" fill="none" stroke="${colour}" stroke-width="1.2"/>`;
}

export function round(number: number): number {
  return Math.round(number * 10) / 10;
}
