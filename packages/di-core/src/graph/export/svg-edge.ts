import { lineWidth, type Point } from '../views/layout/drawing.ts';
import { escapeMarkup, printable } from './escape.ts';
import type { Palette } from './marks.ts';
import type { PlacedEdge } from './picture.ts';
import { round } from './svg-node.ts';
import { fitText, textWidth } from './text-width.ts';

const CORNER_RADIUS = 8;
const MAX_LABEL_WIDTH = 200;

export function svgEdge(edge: PlacedEdge, palette: Palette): string {
  const { kind, points } = edge;
  const [last, beforeLast] = [points.at(-1), points.at(-2)];
  if (!last || !beforeLast) return '';
  const colour = colourOf(edge, palette) ?? palette.edge;
  const width = round(lineWidth(edge));
  const dashes = kind === 'alias' ? ' stroke-dasharray="1 4"' : edge.dashed ? ' stroke-dasharray="6 4"' : '';

  // The line stops where its head starts, so that a hollow head stays hollow.
  const head = kind === 'parent' ? 11 : 5 + width * 1.5;
  const base = towards(last, beforeLast, head);
  const [dx, dy] = [(last.y - base.y) / 2, (base.x - last.x) / 2];
  const corners = [last, { x: base.x + dx, y: base.y + dy }, { x: base.x - dx, y: base.y - dy }];
  const line = `<path d="${pathThrough([...points.slice(0, -1), base], edge.curved)}" fill="none" stroke-width="${width}"${dashes}/>`;
  const tip = `<path d="M${corners.map(pair).join('L')}Z" fill="${kind === 'parent' ? palette.canvas : colour}"/>`;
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

/** Rounds each inner point: a corner a little, a curve's all the way to the next. */
export function pathThrough(points: Point[], curved: boolean): string {
  return points
    .map((point, place) => {
      const [previous, next] = [points[place - 1], points[place + 1]];
      if (!previous) return `M${pair(point)}`;
      if (!next) return `L${pair(point)}`;
      const reach = (other: Point, isEnd: boolean): Point => {
        const half = Math.hypot(other.x - point.x, other.y - point.y) / 2;
        return curved && isEnd ? other : towards(point, other, curved ? half : Math.min(half, CORNER_RADIUS));
      };
      return `L${pair(reach(previous, place === 1))}Q${pair(point)} ${pair(reach(next, place === points.length - 2))}`;
    })
    .join('');
}

function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function pair({ x, y }: Point): string {
  return `${round(x)} ${round(y)}`;
}
