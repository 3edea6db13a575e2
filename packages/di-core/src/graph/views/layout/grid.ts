import type { Direction } from '../scene.ts';
import type { Box } from './drawing.ts';
import { isHorizontal, type LayoutInput, type Placement, rankGap } from './placement.ts';

const ACROSS_GAP = 20;

/** Where each column or row starts and how long it is, from the cells in it. Empty ones take no room. */
function tracks(cells: [track: number, length: number][], gap: number): Map<number, { start: number; length: number }> {
  const lengths = new Map<number, number>();
  for (const [track, length] of cells) lengths.set(track, Math.max(lengths.get(track) ?? 0, length));
  let end = 0;
  return new Map(
    [...lengths]
      .sort(([a], [b]) => a - b)
      .map(([track, length]) => {
        end += length + gap;
        return [track, { start: end - length - gap, length }];
      }),
  );
}

export function placeGrid({ nodes, edges }: LayoutInput, direction: Direction): Placement {
  const widestLabel = edges.reduce((widest, { labelWidth }) => Math.max(widest, labelWidth), 0);
  const gap = rankGap(direction, widestLabel);
  const [columnGap, rowGap] = isHorizontal(direction) ? [gap, ACROSS_GAP] : [ACROSS_GAP * 2, gap];
  const cells = nodes.map((node, at) => ({ ...node, ...(node.cell ?? { column: 0, row: at }) }));
  const columns = tracks(
    cells.map(({ column, width }) => [column, width]),
    columnGap,
  );
  const rows = tracks(
    cells.map(({ row, height }) => [row, height]),
    rowGap,
  );

  const boxes = new Map<string, Box>();
  for (const { id, column, row, height } of cells) {
    const [across, down] = [columns.get(column), rows.get(row)];
    if (!across || !down) continue;
    boxes.set(id, { x: across.start, y: down.start + (down.length - height) / 2, width: across.length, height });
  }
  return { boxes };
}
