import { plural } from '../../model/plural.ts';
import type { PictureNode } from './picture.ts';

export interface Palette {
  canvas: string;
  surface: string;
  muted: string;
  border: string;
  text: string;
  faint: string;
  edge: string;
  accent: string;
  tint: string;
  success: string;
  warning: string;
  danger: string;
}

/** The explorer's light theme. */
export const LIGHT: Palette = {
  canvas: '#f8f9fb',
  surface: '#ffffff',
  muted: '#f1f2f6',
  border: '#c6cad5',
  text: '#1b1d26',
  faint: '#5a6072',
  edge: '#8b92a5',
  accent: '#474ecb',
  tint: '#ecedfd',
  success: '#14703f',
  warning: '#875200',
  danger: '#b92433',
};

export interface NodeStyle {
  fill: string;
  stroke: string;
  line: 'solid' | 'dashed' | 'dotted';
}

/** The visual language of nodes, for every format. */
export function nodeStyle(node: PictureNode, palette: Palette = LIGHT): NodeStyle {
  const isAbsent = node.shape === 'external' || node.shape === 'missing' || node.shape === 'more';
  const isMuted = node.visibility === 'private' || node.shape === 'frame';
  const line = node.abstract ? 'dashed' : isAbsent ? 'dotted' : 'solid';
  const fill = node.subject
    ? palette.tint
    : isAbsent || node.unused
      ? palette.canvas
      : isMuted
        ? palette.muted
        : palette.surface;
  return { fill, stroke: strokeOf(node, palette) ?? (line === 'solid' ? palette.border : palette.edge), line };
}

function strokeOf({ change, problems, shape, subject, visibility }: PictureNode, palette: Palette): string | undefined {
  if (change) return change === 'added' ? palette.success : change === 'removed' ? palette.danger : palette.warning;
  if (problems || shape === 'missing') return palette.danger;
  if (subject) return palette.accent;
  return visibility === 'public' ? palette.faint : undefined;
}

/** For formats that have no icons: the full name, and a line that says the marks in words. */
export function nodeLines(node: PictureNode): string[] {
  const facts = [
    node.badge,
    node.shape === 'external' || node.shape === 'missing' ? node.shape : node.visibility,
    node.abstract && 'abstract',
    node.deprecated && 'deprecated',
    node.conditional && 'conditional',
    node.unused && 'unused',
    node.change,
    node.problems && plural(node.problems, 'problem'),
  ];
  return [node.name ?? node.label, facts.filter(Boolean).join(' · ')].filter((line, place) => place === 0 || line);
}

/** Short names of our own for nodes, so that no id has to be safe as an identifier. */
export function nodeNamer(): (id: string) => string {
  const names = new Map<string, string>();
  return (id) => {
    const name = names.get(id) ?? `n${names.size + 1}`;
    names.set(id, name);
    return name;
  };
}
