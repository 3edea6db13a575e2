import { type Box, boundsOf, type SizedNode } from '../drawing.ts';
import { type LayoutInput, type Placement, shelveGroups } from './placement.ts';

const FRAME_PADDING = 14;
const FRAME_HEADER = 38;
const MIN_CARD_WIDTH = 190;

export function placePacked({ nodes, width }: LayoutInput): Placement {
  const members = new Map<string | undefined, SizedNode[]>();
  for (const node of nodes) {
    const siblings = members.get(node.frame) ?? [];
    siblings.push(node);
    members.set(node.frame, siblings);
  }

  function pack(frame: string | undefined, available: number): Map<string, Box> {
    const own = members.get(frame) ?? [];
    const gap = own.some(({ shape }) => shape === 'group') ? 26 : 12;
    // Cards fill the row in equal columns, which are wider where the names are long.
    const typical = own.map((node) => node.width).sort((a, b) => a - b)[Math.floor(own.length * 0.7)] ?? 0;
    const columns = Math.max(1, Math.floor((available + gap) / (Math.max(MIN_CARD_WIDTH, typical) + gap)));
    const cardWidth = Math.floor((available + gap) / columns - gap);

    const blocks = own.map((node) => {
      if (node.shape !== 'frame') {
        const bounds = { x: 0, y: 0, width: cardWidth, height: node.height };
        return { boxes: new Map([[node.id, bounds]]), bounds };
      }
      const boxes = pack(node.id, Math.max(MIN_CARD_WIDTH, available - 2 * FRAME_PADDING));
      const inner = boundsOf(boxes.values());
      const bounds = {
        x: -FRAME_PADDING,
        y: -FRAME_HEADER,
        width: Math.max(available, inner.width + 2 * FRAME_PADDING),
        height: inner.height + FRAME_HEADER + FRAME_PADDING,
      };
      return { boxes: boxes.set(node.id, bounds), bounds };
    });
    return shelveGroups(blocks, available, gap).boxes;
  }

  return { boxes: pack(undefined, Math.max(MIN_CARD_WIDTH, width)) };
}
