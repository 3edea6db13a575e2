import type { Box, SizedEdge, SizedNode } from '../drawing.ts';
import type { LayoutInput, Placement } from './placement.ts';
import { seat, type Tie } from './seating.ts';

/** The room between cards, where the edges run. */
export const STREET = { group: 50, service: 22 };

const FRAME = { padding: 34, header: 62 };
const MIN_WIDTH = { group: 160, service: 200 };
/** The ties that decide a seating, for each group. Weaker ones would cost time and change little. */
const TIES_PER_GROUP = 2;

/** An edge into an open group counts for the group, so that opening one moves none of its neighbours. */
function tiesBetween(groups: SizedNode[], edges: SizedEdge[], byId: Map<string, SizedNode>): Tie[] {
  const positions = new Map(groups.map(({ id }, at) => [id, at]));
  function positionOf(id: string | undefined): number | undefined {
    if (id === undefined) return undefined;
    return positions.get(id) ?? positionOf(byId.get(byId.get(id)?.frame ?? '')?.under);
  }
  const ties = new Map<number, Tie>();
  for (const edge of edges) {
    const [from, to] = [positionOf(edge.from), positionOf(edge.to)];
    if (from === undefined || to === undefined || from === to) continue;
    const key = from * groups.length + to;
    ties.set(key, { from, to, weight: (ties.get(key)?.weight ?? 0) + (edge.weight ?? 1) });
  }
  return [...ties.values()]
    .sort((a, b) => b.weight - a.weight || a.from - b.from || a.to - b.to)
    .slice(0, groups.length * TIES_PER_GROUP)
    .map((tie) => ({ ...tie, weight: Math.sqrt(tie.weight) }));
}

/** Rows of groups, then rows of services. An open group's frame spans the width, under the row of its card. */
export function placePacked({ nodes, edges, width }: LayoutInput): Placement {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const boxes = new Map<string, Box>();

  /** Places the members of a frame, and returns where they end. */
  function pack(frame: string | undefined, left: number, top: number, available: number): number {
    const own = nodes.filter((node) => node.frame === frame);
    let [y, end] = [top, top];
    for (const kind of ['group', 'service'] as const) {
      let cards = own.filter(({ shape }) => shape !== 'frame' && (shape === 'group') === (kind === 'group'));
      const gap = STREET[kind];
      // Cards fill the row in equal columns, which are wider where the names are long.
      const typical = cards.map((card) => card.width).sort((a, b) => a - b)[Math.floor(cards.length * 0.7)] ?? 0;
      const columns = Math.max(1, Math.floor((available + gap) / (Math.max(MIN_WIDTH[kind], typical) + gap)));
      const pitch = Math.floor((available + gap) / columns);
      if (kind === 'group') {
        const order = seat(cards.length, columns, tiesBetween(cards, edges, byId));
        cards = order.flatMap((at) => cards[at] ?? []);
      }

      for (let first = 0; first < cards.length; first += columns) {
        const row = cards.slice(first, first + columns);
        const height = Math.max(...row.map((card) => card.height));
        for (const [column, { id }] of row.entries()) {
          boxes.set(id, { x: left + column * pitch, y, width: pitch - gap, height });
        }
        end = y + height;
        for (const { id } of own.filter(({ under }) => row.some((card) => card.id === under))) {
          const start = end + gap;
          const inner = Math.max(MIN_WIDTH.service, available - 2 * FRAME.padding);
          end = pack(id, left + FRAME.padding, start + FRAME.header, inner) + FRAME.padding;
          boxes.set(id, { x: left, y: start, width: inner + 2 * FRAME.padding, height: end - start });
        }
        y = end + gap;
      }
    }
    return end;
  }

  pack(undefined, 0, 0, Math.max(MIN_WIDTH.service, width));
  return { boxes };
}
