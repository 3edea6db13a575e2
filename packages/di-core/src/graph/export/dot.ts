import type { SceneEdge } from '../views/scene.ts';
import { printable } from './escape.ts';
import { LIGHT, nodeLines, nodeNamer, nodeStyle } from './marks.ts';
import type { Picture, PictureNode } from './picture.ts';

const RANK_DIRECTIONS = { right: 'LR', left: 'RL', down: 'TB', up: 'BT' } as const;

const EDGE_STYLES: Record<SceneEdge['kind'], string[]> = {
  dependency: [],
  alias: ['style=dotted'],
  parent: ['arrowhead=empty', 'arrowsize=1.2'],
  decorates: ['penwidth=2', `color="${LIGHT.accent}"`],
};

/** Graphviz refuses a string of more than 16 kB. */
const MAX_LINE_LENGTH = 1000;

export function pictureDot({ title, caption, direction, parts }: Picture): string {
  const nameOf = nodeNamer();
  const body = parts.flatMap((part, place) => {
    const lines = [
      ...part.nodes.map((node) => `${nameOf(node.id)} [${nodeAttributes(node).join(', ')}];`),
      ...part.edges.map((edge) => {
        const attributes = edgeAttributes(edge);
        return `${nameOf(edge.from)} -> ${nameOf(edge.to)}${attributes.length > 0 ? ` [${attributes.join(', ')}]` : ''};`;
      }),
    ];
    if (part.title === undefined) return lines;
    const frame = `label=${quote([part.title])}; fontsize=11; style=rounded; color="${LIGHT.border}";`;
    return [`subgraph cluster_${place + 1} {`, ...[frame, ...lines].map((line) => `  ${line}`), '}'];
  });
  const settings = [
    `graph [label=${quote(caption ? [title, caption] : [title])}, labelloc=t, rankdir=${RANK_DIRECTIONS[direction]}, fontname=Helvetica, fontsize=13, pad=0.3];`,
    `node [shape=box, fontname=Helvetica, fontsize=11, fontcolor="${LIGHT.text}", margin="0.16,0.07"];`,
    `edge [fontname=Helvetica, fontsize=9, color="${LIGHT.edge}", fontcolor="${LIGHT.faint}", arrowsize=0.7];`,
  ];
  return `digraph container {\n${[...settings, ...body].map((line) => `  ${line}\n`).join('')}}\n`;
}

function nodeAttributes(node: PictureNode): string[] {
  const { fill, stroke, line } = nodeStyle(node);
  return [
    `label=${quote(nodeLines(node))}`,
    ...(node.shape === 'alias' ? ['style="rounded,filled"'] : [`style="${line},filled"`]),
    `fillcolor="${fill}"`,
    `color="${stroke}"`,
    ...(node.abstract ? ['fontname="Helvetica-Oblique"'] : []),
  ];
}

function edgeAttributes({ kind, label, dashed, faint, tone, weight }: SceneEdge): string[] {
  return [
    ...EDGE_STYLES[kind],
    label !== undefined && `label=${quote([label])}`,
    dashed && 'style=dashed',
    faint && `color="${LIGHT.border}"`,
    tone && `color="${LIGHT[tone]}", fontcolor="${LIGHT[tone]}"`,
    weight !== undefined && `penwidth=${(1 + Math.log10(weight)).toFixed(1)}`,
  ].filter((attribute) => typeof attribute === 'string');
}

/** Graphviz reads backslash sequences and HTML entities in a label. */
function quote(lines: string[]): string {
  const escaped = lines.map((line) =>
    printable(line.slice(0, MAX_LINE_LENGTH)).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;'),
  );
  return `"${escaped.join('\\n')}"`;
}
