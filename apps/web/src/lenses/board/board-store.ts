import type { GraphIndex } from '@di-explorer/core/graph';
import { MAX_PINS, type Pins, pinsOf, pinsPatch, type ViewPatch, withPins } from '@di-explorer/core/views';
import { create } from 'zustand';
import { setView, useView } from '../../state/view-store.ts';

/** What the Board keeps outside the URL. */
interface BoardState {
  /** The cards that are selected together. */
  marked: ReadonlySet<string>;
  past: Pins[];
  future: Pins[];
}

const FRESH: BoardState = { marked: new Set(), past: [], future: [] };

export const useBoard = create<BoardState>(() => FRESH);

useView.subscribe((view, before) => {
  if (view.project !== before.project) useBoard.setState(FRESH);
  else if (view.select !== before.select && view.select !== undefined) useBoard.setState({ marked: FRESH.marked });
});

/** Every change of the Board goes through here, so that it can be undone. */
export function setPins(index: GraphIndex, pins: Pins, also: ViewPatch = {}): void {
  const before = pinsOf(index, useView.getState());
  const patch = pinsPatch(pins);
  if (JSON.stringify(patch) !== JSON.stringify(pinsPatch(before))) {
    useBoard.setState(({ past }) => ({ past: [...past, before], future: [] }));
  }
  setView({ ...also, ...patch, extra: { ...also.extra, ...patch.extra } });
}

/** Pins as many of the ids as the Board still holds. */
export function pin(index: GraphIndex, ids: readonly string[], also?: ViewPatch): void {
  const pins = pinsOf(index, useView.getState());
  const fresh = [...new Set(ids)].filter((id) => !pins.has(id));
  setPins(index, withPins(index, pins, fresh.slice(0, MAX_PINS - pins.size)), also);
}

export function without(pins: Pins, ids: ReadonlySet<string>): Pins {
  return new Map([...pins].filter(([id]) => !ids.has(id)));
}

export function togglePin(index: GraphIndex, id: string): void {
  const pins = pinsOf(index, useView.getState());
  if (pins.has(id)) setPins(index, without(pins, new Set([id])));
  else pin(index, [id]);
}

/** Undoes a change, from the `past`, or does it again, from the `future`. */
export function restore(index: GraphIndex, from: 'past' | 'future'): void {
  const state = useBoard.getState();
  const pins = state[from].at(-1);
  if (!pins) return;
  const to = from === 'past' ? 'future' : 'past';
  useBoard.setState({ [from]: state[from].slice(0, -1), [to]: [...state[to], pinsOf(index, useView.getState())] });
  setView(pinsPatch(pins));
}
