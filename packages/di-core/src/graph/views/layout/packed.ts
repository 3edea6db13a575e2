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

/** A group's name is bold, and so a little wider than measured. */
function leastWidth({ width, share }: SizedNode): number {
  return share === undefined ? width : width + 14;
}

/** As few rows as hold the cards. They are dealt out in turn, so that each keeps its side of the layer. */
function dealtRows(cards: SizedNode[], available: number): SizedNode[][] {
  const fits = (row: SizedNode[]): boolean =>
    row.length === 1 || row.reduce((sum, card) => sum + leastWidth(card) + LAYER.minGap, -LAYER.minGap) <= available;
  for (let count = 1; ; count++) {
    const rows = Array.from({ length: count }, (_, row) => cards.filter((_, at) => at % count === row));
    if (rows.every(fits)) return rows;
  }
}

/** A larger group is wider, as far as there is room. */
function sizedRow(cards: SizedNode[], available: number): SizedNode[] {
  const extra = (card: SizedNode): number => Math.max(0, LAYER.widest * Math.sqrt(card.share ?? 0) - leastWidth(card));
  const total = (of: (card: SizedNode) => number): number => cards.reduce((sum, card) => sum + of(card), 0);
  const room = available - total(leastWidth) - 2 * LAYER.minGap * (cards.length - 1);
  const spent = Math.max(0, Math.min(1, room / (total(extra) || 1)));
  return cards.map((card) => ({
    ...card,
    width: Math.floor(Math.min(available, leastWidth(card) + spent * extra(card))),
  }));
}

/** Centred, and in one row if it fits. */
function layerRows(cards: SizedNode[], available: number): Row[] {
  return dealtRows(cards, available).map((own) => {
    const row = sizedRow(own, available);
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
