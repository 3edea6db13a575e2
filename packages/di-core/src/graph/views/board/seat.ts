import type { GraphIndex } from '../../graph-index.ts';
import type { Cell, SceneEdge } from '../scene.ts';
import { edgesAmong } from './board-edges.ts';
import { bestCell, cellKey, type Pins, shifted } from './cells.ts';

/** In rows: what one column too far costs, and one too near. So a long list of neighbours wraps into further columns. */
const COLUMN_COST = { further: 6, nearer: 10 };
/** How much all of a card's other neighbours together pull at it, beside the one that brought it in. */
const OTHERS_PULL = 0.6;
/** A row further than this from the Board's middle costs extra, so that the Board grows to the shape of a screen. */
const BAND = { rows: 8, cost: 9 };
/** What a pane holds. From `cards` on, a cell beyond that costs extra, so that gaps fill before the Board outgrows it. */
const PANE = { columns: 6, rows: 19, cards: 50, cost: 40 };
/** Unrelated cards fill a column of this many rows before the next, or of more where the Board would get too wide. */
const SHELF_ROWS = 11;

interface Tie {
  other: string;
  kind: SceneEdge['kind'];
  /** 1: the arrow points from the other at this one. */
  way: 1 | -1;
}

/** A call runs down a column through its decorators. Every other arrow points one column to the right. */
function strain(cell: Cell, other: Cell, { kind, way }: Tie): number {
  const [across, down] = [(cell.column - other.column) * way, (cell.row - other.row) * way];
  if (kind === 'decorates') return 3 * (Math.abs(across) * 3 + Math.abs(down - 1) + (down < 0 ? 4 : 0));
  return Math.abs(down) + (across >= 1 ? (across - 1) * COLUMN_COST.further : (1 - across) * COLUMN_COST.nearer);
}

class Seating {
  readonly cells: Map<string, Cell>;
  readonly #ties: ReadonlyMap<string, Tie[]>;
  readonly #taken: Set<string>;

  constructor(pins: Pins, ties: ReadonlyMap<string, Tie[]>) {
    this.cells = new Map(pins);
    this.#ties = ties;
    this.#taken = new Set([...pins.values()].map(cellKey));
  }

  /** Seats all of `waiting` that these seated ids lead to, the nearest first. */
  spreadFrom(starts: Iterable<string>, waiting: Set<string>): void {
    const reached = [...starts];
    for (const start of reached) {
      // A chain takes its column in one piece, before any other card can come between its layers.
      const pending = this.#tiesOf(start)
        .map(({ other }) => ({ id: other, beside: start }))
        .reverse();
      for (let next = pending.pop(); next; next = pending.pop()) {
        const { id, beside } = next;
        if (!waiting.delete(id)) continue;
        this.#seat(id, beside);
        reached.push(id);
        for (const { other, kind } of this.#tiesOf(id))
          if (kind === 'decorates') pending.push({ id: other, beside: id });
      }
    }
  }

  /** Puts a group that has no tie to the seated ones in the first place that is clear for all of it. */
  shelve(group: Pins): void {
    const [own, all] = [extentOf(group), extentOf(this.cells)];
    const margin = group.size > 1 ? 1 : 0;
    const isClear = (by: Cell): boolean =>
      ![...this.cells.values()].some(
        ({ column, row }) =>
          column >= own.left + by.column &&
          column <= own.right + by.column &&
          row >= own.top + by.row - margin &&
          row <= own.bottom + by.row + margin,
      );
    // Groups keep a margin, so they take more cells than they have cards.
    const needed = Math.ceil((1.15 * this.#ties.size) / PANE.columns);
    const lastRow = Math.max(all.top + Math.min(PANE.rows, Math.max(SHELF_ROWS, needed)) - 1, all.bottom);
    let by = { column: all.left - own.left, row: all.top - own.top };
    while (!isClear(by)) {
      by =
        own.bottom + by.row < lastRow
          ? shifted(by, { column: 0, row: 1 })
          : { column: by.column + 1, row: all.top - own.top };
    }
    for (const [id, cell] of group) this.#put(id, shifted(cell, by));
  }

  #tiesOf(id: string): Tie[] {
    return this.#ties.get(id) ?? [];
  }

  #seat(id: string, beside: string): void {
    const seated = this.#tiesOf(id).flatMap((tie) => {
      const cell = this.cells.get(tie.other);
      return cell ? { tie, cell } : [];
    });
    const { top, bottom, left, right } = extentOf(this.cells);
    const outgrows = ({ column, row }: Cell): boolean =>
      ((column < left || column > right) && right - left + 1 >= PANE.columns) ||
      ((row < top || row > bottom) && bottom - top + 1 >= PANE.rows);
    const middle = (top + bottom) / 2;
    // A layer belongs with its chain, whoever brought it in.
    const main = seated.find(({ tie }) => tie.kind === 'decorates') ?? seated.find(({ tie }) => tie.other === beside);
    const cost = (cell: Cell): number =>
      Math.max(0, Math.abs(cell.row - middle) - BAND.rows) * (main?.tie.kind === 'decorates' ? 0 : BAND.cost) +
      (this.cells.size >= PANE.cards && main?.tie.kind !== 'decorates' && outgrows(cell) ? PANE.cost : 0) +
      seated.reduce(
        (sum, one) => sum + strain(cell, one.cell, one.tie) * (one === main ? 1 : OTHERS_PULL / seated.length),
        0,
      );
    this.#put(
      id,
      bestCell(main?.cell ?? { column: 0, row: 0 }, (cell) => !this.#taken.has(cellKey(cell)), cost),
    );
  }

  #put(id: string, cell: Cell): void {
    this.cells.set(id, cell);
    this.#taken.add(cellKey(cell));
  }
}

function extentOf(pins: Pins): Record<'left' | 'right' | 'top' | 'bottom', number> {
  const cells = pins.size > 0 ? [...pins.values()] : [{ column: 0, row: 0 }];
  const [columns, rows] = [cells.map(({ column }) => column), cells.map(({ row }) => row)];
  return { left: Math.min(...columns), right: Math.max(...columns), top: Math.min(...rows), bottom: Math.max(...rows) };
}

/** The Board with more ids, each beside what it is related to, and beside `grown` if it can. No pinned card moves. */
export function withPins(index: GraphIndex, pins: Pins, ids: Iterable<string>, grown: readonly string[] = []): Pins {
  const all = new Set([...pins.keys(), ...ids]);
  if (all.size === pins.size) return pins;
  const ties = new Map([...all].map((id) => [id, [] as Tie[]]));
  const structuralFirst = edgesAmong(index, all).sort(
    (a, b) => Number(a.kind === 'dependency') - Number(b.kind === 'dependency'),
  );
  for (const { from, to, kind } of structuralFirst) {
    ties.get(from)?.push({ other: to, kind, way: -1 });
    ties.get(to)?.push({ other: from, kind, way: 1 });
  }

  const waiting = new Set([...all].filter((id) => !pins.has(id)));
  const board = new Seating(pins, ties);
  board.spreadFrom([...grown, ...pins.keys()], waiting);
  for (const id of waiting) {
    waiting.delete(id);
    const group = new Seating(new Map([[id, { column: 0, row: 0 }]]), ties);
    group.spreadFrom([id], waiting);
    board.shelve(group.cells);
  }
  return new Map([...all].map((id) => [id, board.cells.get(id) ?? { column: 0, row: 0 }]));
}
