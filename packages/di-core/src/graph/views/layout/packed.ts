import type { Box, SizedNode } from './drawing.ts';
import type { LayoutInput, Placement } from './placement.ts';

/** The room between cards, where the edges run. */
export const STREET = { group: 56, service: 22 };

const FRAME = { padding: 26, header: 52 };
const MIN_WIDTH = { group: 160, service: 200 };
/** In a layer: the least room between two cards, the most, and the width of the largest group. */
const LAYER = { minGap: 24, maxGap: 72, widest: 320 };

/** Cards side by side, each with its left side, and the room below them. */
interface Row {
  cards: (SizedNode & { x: number })[];
  gap: number;
}

/** Equal columns, which are wider where the names are long. */
function gridRows(cards: SizedNode[], available: number): Row[] {
  const kind = cards[0]?.shape === 'group' ? 'group' : 'service';
  const gap = STREET[kind];
  const typical = cards.map((card) => card.width).sort((a, b) => a - b)[Math.floor(cards.length * 0.7)] ?? 0;
  const columns = Math.max(1, Math.floor((available + gap) / (Math.max(MIN_WIDTH[kind], typical) + gap)));
  const pitch = Math.floor((available + gap) / columns);
  return Array.from({ length: Math.ceil(cards.length / columns) }, (_, row) => ({
    cards: cards
      .slice(row * columns, (row + 1) * columns)
      .map((card, at) => ({ ...card, x: at * pitch, width: pitch - gap })),
    gap,
  }));
}

/** Centred, and in one row if it fits. A larger group is wider, and nearer the middle, where its heavy links run. */
function layerRows(cards: SizedNode[], available: number): Row[] {
  // A group's name is bold, and so a little wider than measured.
  const least = ({ width, share }: SizedNode): number => (share === undefined ? width : width + 14);
  const extra = (card: SizedNode): number => Math.max(0, LAYER.widest * Math.sqrt(card.share ?? 0) - least(card));
  const total = (of: (card: SizedNode) => number): number => cards.reduce((sum, card) => sum + of(card), 0);
  const needed = total(least) + LAYER.minGap * (cards.length - 1);
  const spent = Math.min(1, (Math.ceil(needed / available) * available - needed) / (total(extra) || 1));
  const rows: SizedNode[][] = [];
  let room = 0;
  for (const card of cards) {
    const { share } = card;
    const sized = { ...card, width: Math.floor(Math.min(available, least(card) + spent * extra(card))) };
    if (sized.width > room) {
      rows.push([]);
      room = available;
    }
    const row = rows.at(-1) ?? [];
    if (share !== undefined && row.length % 2 === 0) row.unshift(sized);
    else row.push(sized);
    room -= sized.width + LAYER.minGap;
  }
  return rows.map((row) => {
    const spare = available - row.reduce((sum, { width }) => sum + width, 0);
    const between = Math.min(LAYER.maxGap, spare / Math.max(1, row.length - 1));
    let x = (spare - between * (row.length - 1)) / 2;
    const placed = row.map((card) => {
      x += card.width + between;
      return { ...card, x: Math.round(x - card.width - between) };
    });
    return { cards: placed, gap: STREET.group };
  });
}

/** Neighbours in the list that are laid out alike. */
function runsOf(nodes: SizedNode[]): SizedNode[][] {
  const kindOf = ({ shape, layer }: SizedNode): number | string =>
    layer ?? (shape === 'group' || shape === 'heading' ? shape : 'service');
  const runs: SizedNode[][] = [];
  for (const node of nodes) {
    const run = runs.at(-1);
    if (run?.[0] && kindOf(run[0]) === kindOf(node)) run.push(node);
    else runs.push([node]);
  }
  return runs;
}

function rowsOf(run: SizedNode[], available: number): Row[] {
  if (run[0]?.shape === 'heading')
    return run.map((card) => ({ cards: [{ ...card, x: 0, width: available, height: 26 }], gap: 14 }));
  return (run[0]?.layer === undefined ? gridRows : layerRows)(run, available);
}

/** Rows of cards, in the order given. An open group's frame spans the width, under the row of its card. */
export function placePacked({ nodes, width }: LayoutInput): Placement {
  const boxes = new Map<string, Box>();

  /** Places the members of a frame, and returns where they end. */
  function pack(frame: string | undefined, left: number, top: number, available: number): number {
    const own = nodes.filter((node) => node.frame === frame);
    const rows = runsOf(own.filter(({ shape }) => shape !== 'frame')).flatMap((run) => rowsOf(run, available));
    let [y, end] = [top, top];
    for (const { cards, gap } of rows) {
      const height = Math.max(...cards.map((card) => card.height));
      for (const { id, x, width } of cards) boxes.set(id, { x: left + x, y, width, height });
      end = y + height;
      for (const { id } of own.filter(({ under }) => cards.some((card) => card.id === under))) {
        const start = end + gap / 2;
        const inner = Math.max(MIN_WIDTH.service, available - 2 * FRAME.padding);
        end = pack(id, left + FRAME.padding, start + FRAME.header, inner) + FRAME.padding;
        boxes.set(id, { x: left, y: start, width: inner + 2 * FRAME.padding, height: end - start });
      }
      y = end + gap;
    }
    return end;
  }

  pack(undefined, 0, 0, Math.max(MIN_WIDTH.service, width));
  return { boxes };
}
