import type { Cell } from '../scene.ts';

/** Where each pinned id stands on the Board, in the order of pinning. */
export type Pins = ReadonlyMap<string, Cell>;

export function cellKey({ column, row }: Cell): string {
  return `${column}.${row}`;
}

export function shifted(cell: Cell, by: Cell): Cell {
  return { column: cell.column + by.column, row: cell.row + by.row };
}

/** The cheapest cell that `isFree`. It looks near `around`, and further out only if all of those are taken. */
export function bestCell(around: Cell, isFree: (cell: Cell) => boolean, cost: (cell: Cell) => number): Cell {
  for (let reach = 4; ; reach *= 2) {
    let best: { cell: Cell; cost: number } | undefined;
    for (let column = -reach; column <= reach; column++) {
      for (let row = 4 * reach; row >= -4 * reach; row--) {
        const cell = shifted(around, { column, row });
        const own = cost(cell);
        if ((!best || own < best.cost) && isFree(cell)) best = { cell, cost: own };
      }
    }
    if (best) return best.cell;
  }
}

function canMove(pins: Pins, ids: ReadonlySet<string>): (by: Cell) => boolean {
  const staying = new Set([...pins].flatMap(([id, cell]) => (ids.has(id) ? [] : cellKey(cell))));
  return (by) => [...pins].every(([id, cell]) => !ids.has(id) || !staying.has(cellKey(shifted(cell, by))));
}

/** Where cards that are dropped at an offset land: as near to it as the others, which stay put, allow. */
export function droppedAt(pins: Pins, ids: ReadonlySet<string>, wanted: Cell): Cell {
  return bestCell(
    wanted,
    canMove(pins, ids),
    ({ column, row }) => 4 * Math.abs(column - wanted.column) + Math.abs(row - wanted.row),
  );
}

/** The first offset in the direction of `step` at which the cards cover no other. */
export function steppedBy(pins: Pins, ids: ReadonlySet<string>, step: Cell): Cell {
  const isFree = canMove(pins, ids);
  let by = step;
  while (!isFree(by)) by = shifted(by, step);
  return by;
}

export function movedPins(pins: Pins, ids: ReadonlySet<string>, by: Cell): Pins {
  return new Map([...pins].map(([id, cell]) => [id, ids.has(id) ? shifted(cell, by) : cell]));
}
