import { lineWidth } from '../views/layout/drawing.ts';
import { edgePaths } from '../views/layout/edge-paths.ts';
import { escapeMarkup, printable } from './escape.ts';
import type { Palette } from './marks.ts';
import type { PlacedEdge } from './picture.ts';
import { round } from './svg-node.ts';
import { fitText, textWidth } from './text-width.ts';

const MAX_LABEL_WIDTH = 200;

export function svgEdge(edge: PlacedEdge, palette: Palette): string {
  const { kind } = edge;
  const paths = edgePaths(edge);
  if (!paths.line) return '';
  const colour = colourOf(edge, palette) ?? palette.edge;
  const width = round(lineWidth(edge));
  const dashes = kind === 'alias' ? ' stroke-dasharray="1 4"' : edge.dashed ? ' stroke-dasharray="6 4"' : '';
  const line = `<path d="${paths.line}" fill="none" stroke-width="${width}"${dashes}/>`;
  const tip = `<path d="${paths.head}" fill="${kind === 'parent' ? palette.canvas : colour}"/>`;
  return `<g stroke="${colour}"${edge.faint ? ` opacity="${edge.weight ? 0.11 : 0.3}"` : ''}>${line}${tip}</g>`;
}

export function edgeLabelWidth({ label, labelWidth }: PlacedEdge): number {
  if (label === undefined) return 0;
  return labelWidth ?? Math.min(textWidth(printable(label), 11), MAX_LABEL_WIDTH) + 8;
}

export function svgEdgeLabel(edge: PlacedEdge, palette: Palette): string {
  if (edge.label === undefined) return '';
  const [{ x, y }, width] = [edge.labelAt, edgeLabelWidth(edge)];
  const { text, attributes } = fitText(printable(edge.label), 11, width - 8);
  return [
    `<rect x="${round(x - width / 2)}" y="${round(y - 8)}" width="${width}" height="16" rx="4" fill="${palette.canvas}"/>`,
    `<text x="${round(x)}" y="${round(y + 4)}" font-size="11" text-anchor="middle" fill="${colourOf(edge, palette) ?? palette.faint}"${attributes}>${escapeMarkup(text)}</text>`,
  ].join('');
}

function colourOf({ tone, kind }: PlacedEdge, palette: Palette): string | undefined {
  return tone ? palette[tone] : kind === 'decorates' ? palette.accent : undefined;
}
