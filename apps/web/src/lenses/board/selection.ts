import type { LensInput, Pins } from '@di-explorer/core/views';
import { useMemo } from 'react';
import { setView } from '../../state/view-store.ts';
import { setPins, useBoard, without } from './board-store.ts';

/** The cards that an action is for: those that are marked, or else the one in the inspector. */
export function useSelection({ view, visible }: LensInput, pins: Pins): ReadonlySet<string> {
  const marked = useBoard((board) => board.marked);
  return useMemo(() => {
    const onBoard = (ids: Iterable<string>): Set<string> =>
      new Set([...ids].filter((id) => pins.has(id) && visible.has(id)));
    const several = onBoard(marked);
    return several.size > 0 ? several : onBoard([view.select ?? '']);
  }, [marked, pins, view.select, visible]);
}

export function mark(ids: Iterable<string>): void {
  useBoard.setState({ marked: new Set(ids) });
}

export function toggleMark(selection: ReadonlySet<string>, id: string): void {
  const rest = [...selection].filter((other) => other !== id);
  mark(selection.has(id) ? rest : [...rest, id]);
  if (selection.has(id) && rest.length === 0) setView({ select: undefined });
}

export function removeCards({ index, view }: LensInput, pins: Pins, ids: ReadonlySet<string>): void {
  mark([]);
  setPins(index, without(pins, ids), {
    focus: undefined,
    select: ids.has(view.select ?? '') ? undefined : view.select,
  });
}
