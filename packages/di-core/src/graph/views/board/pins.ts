import type { GraphIndex } from '../../graph-index.ts';
import { perGraph } from '../../per-graph.ts';
import type { Cell } from '../scene.ts';
import type { View, ViewPatch } from '../view.ts';
import { cellKey, type Pins } from './cells.ts';
import { withPins } from './seat.ts';

/** More cards than this no longer make a picture. */
export const MAX_PINS = 300;
/** The key of `view.extra` that holds a cell for each pin, as in `0.0_1.-2`. */
const CELLS_KEY = 'cells';

const seatedPins = perGraph((index: GraphIndex, ids: readonly string[], written: string): Pins => {
  const cells = written.split('_');
  const pins = new Map<string, Cell>();
  const taken = new Set<string>();
  for (const [at, id] of ids.entries()) {
    const [, column, row] = /^(-?\d{1,3})\.(-?\d{1,3})$/.exec(cells[at] ?? '') ?? [];
    const cell = { column: Number(column), row: Number(row) };
    if (column === undefined || taken.has(cellKey(cell))) continue;
    pins.set(id, cell);
    taken.add(cellKey(cell));
  }
  return withPins(index, pins, ids);
});

/** What a view has pinned. A pin with no cell of its own, as in a link written by hand, is given one. */
export function pinsOf(index: GraphIndex, view: View): Pins {
  return seatedPins(index, view.pin.slice(0, MAX_PINS), view.extra.get(CELLS_KEY) ?? '');
}

/** Every cell is written out, so that a later change moves no card. */
export function pinsPatch(pins: Pins): ViewPatch {
  return { pin: [...pins.keys()], extra: { [CELLS_KEY]: [...pins.values()].map(cellKey).join('_') || undefined } };
}
