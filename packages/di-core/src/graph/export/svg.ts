import { pictureBounds } from './bounds.ts';
import { escapeMarkup } from './escape.ts';
import { LIGHT, type Palette } from './marks.ts';
import type { PlacedPicture } from './picture.ts';
import { svgEdge, svgEdgeLabel } from './svg-edge.ts';
import { round, svgNode } from './svg-node.ts';
import { BOLD_WIDTH, FONT_FAMILY, textWidth } from './text-width.ts';

const MARGIN = 28;
const HEADER = 62;

export interface SvgImage {
  svg: string;
  width: number;
  height: number;
}

/** Plain shapes and text, with no script, style sheet or link, so it looks the same wherever it is pasted. */
export function pictureSvg(picture: PlacedPicture, palette: Palette = LIGHT): SvgImage {
  const { title, caption = '', nodes, edges } = picture;
  const bounds = pictureBounds(picture);
  const width = Math.ceil(
    Math.max(bounds.width, textWidth(title, 16 * BOLD_WIDTH), textWidth(caption, 12)) + 2 * MARGIN,
  );
  const height = Math.ceil(bounds.height + HEADER + 2 * MARGIN);
  const frames = nodes.filter(({ shape }) => shape === 'frame').sort((a, b) => b.width * b.height - a.width * a.height);
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT_FAMILY}" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${escapeMarkup(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${palette.canvas}"/>`,
    `<text x="${MARGIN}" y="${MARGIN + 14}" font-size="16" font-weight="bold" fill="${palette.text}">${escapeMarkup(title)}</text>`,
    `<text x="${MARGIN}" y="${MARGIN + 34}" font-size="12" fill="${palette.faint}">${escapeMarkup(caption)}</text>`,
    `<g transform="translate(${round(MARGIN - bounds.x)} ${round(MARGIN + HEADER - bounds.y)})">`,
    ...frames.map((node) => svgNode(node, palette)),
    ...edges.map((edge) => svgEdge(edge, palette)),
    ...nodes.filter(({ shape }) => shape !== 'frame').map((node) => svgNode(node, palette)),
    ...edges.map((edge) => svgEdgeLabel(edge, palette)),
    '</g>',
    '</svg>',
  ];
  return { svg: `${lines.filter(Boolean).join('\n')}\n`, width, height };
}
