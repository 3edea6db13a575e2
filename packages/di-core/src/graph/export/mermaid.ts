import type { SceneEdge } from '../views/scene.ts';
import { printable } from './escape.ts';
import { nodeLines, nodeNamer, nodeStyle } from './marks.ts';
import type { Picture, PictureNode } from './picture.ts';

const DIRECTIONS = { right: 'LR', left: 'RL', down: 'TB', up: 'BT' } as const;
const DASHES = { solid: '', dashed: ',stroke-dasharray:5 3', dotted: ',stroke-dasharray:2 3' } as const;

export function pictureMermaid({ direction, parts }: Picture): string {
  const nameOf = nodeNamer();
  const styles = new Map<string, string[]>();
  const body = parts.flatMap((part, place) => {
    for (const node of part.nodes) {
      const { fill, stroke, line } = nodeStyle(node);
      // With its own text colour, a node is legible on a dark page too.
      const style = `fill:${fill},stroke:${stroke},color:#1b1d26${DASHES[line]}`;
      const styled = styles.get(style) ?? [];
      styled.push(nameOf(node.id));
      styles.set(style, styled);
    }
    const lines = [
      ...part.nodes.map((node) => `${nameOf(node.id)}${shape(node)}`),
      ...part.edges.map((edge) => `${nameOf(edge.from)} ${arrow(edge)} ${nameOf(edge.to)}`),
    ];
    if (part.title === undefined) return lines;
    const inside = [`direction ${DIRECTIONS[direction]}`, ...lines];
    return [`subgraph part${place + 1} [${quote([part.title])}]`, ...inside.map((line) => `  ${line}`), 'end'];
  });
  const classes = [...styles].flatMap(([style, names], place) => [
    `classDef style${place + 1} ${style}`,
    `class ${names.join(',')} style${place + 1}`,
  ]);
  return `flowchart ${DIRECTIONS[direction]}\n${[...body, ...classes].map((line) => `  ${line}\n`).join('')}`;
}

function shape(node: PictureNode): string {
  const label = quote(nodeLines(node));
  return node.shape === 'alias' ? `([${label}])` : `[${label}]`;
}

function arrow({ kind, dashed, label }: SceneEdge): string {
  const line = kind === 'decorates' ? '==>' : kind === 'alias' || dashed ? '-.->' : '-->';
  // Mermaid has no hollow arrow.
  const text = kind === 'parent' ? 'parent' : label;
  return text === undefined ? line : `${line}|${quote([text])}|`;
}

/**
 * Mermaid finds HTML, Markdown, formulas, icons and even statements inside a quoted label, so all but the plainest
 * characters are written as their codes.
 */
function quote(lines: string[]): string {
  const code = (char: string): string => `#${char.codePointAt(0)};`;
  const escaped = lines.map((line) =>
    printable(line).replace(
      /[^\p{L}\p{N} .·_/-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=direction) |^[ -]|(?<=^\d+)\./gu,
      code,
    ),
  );
  return `"${escaped.join('<br>') || ' '}"`;
}
