import { type PointerEvent as ReactPointerEvent, type RefObject, useState } from 'react';
import { DRAG_THRESHOLD } from '../../canvas/gestures.ts';
import { usePointerDrag } from '../use-pointer-drag.ts';

/** Its position in its list counts from 1. */
interface Row {
  position: number;
}

export interface Drag<T extends Row> {
  row: T;
  offset: number;
  /** Where among its peers it would land. */
  gap: number;
  /** The position of the row above which it would land, where that is a move. */
  dropAt?: number;
}

/** Lets a row be dragged among its peers, which include it. */
export function useRowDrag<T extends Row>(
  list: RefObject<HTMLElement | null>,
  peersOf: (row: T) => readonly T[],
  onDrop: (row: T, gap: number) => void,
): { drag?: Drag<T>; startDrag: (event: ReactPointerEvent, row: T) => void } {
  const [drag, setDrag] = useState<Drag<T>>();
  const follow = usePointerDrag();

  function startDrag(down: ReactPointerEvent, row: T): void {
    const peers = peersOf(row);
    const rows = list.current;
    if (!rows || down.button !== 0 || peers.length < 2 || (down.target as Element).closest('input')) return;
    // Measured from the list, so that scrolling during a drag changes nothing.
    const heightOf = ({ clientY }: { clientY: number }): number => clientY - rows.getBoundingClientRect().top;
    const start = heightOf(down);
    let latest: Drag<T> | undefined;

    /** A row passes a peer as soon as the pointer is on that peer's card. */
    function isAbove(peer: T, y: number): boolean {
      const card = rows?.children[peer.position - 1]?.querySelector('.layer-card')?.getBoundingClientRect();
      return card !== undefined && y > (peer.position < row.position ? card.bottom : card.top);
    }

    function move(event: PointerEvent): void {
      const offset = heightOf(event) - start;
      if (!latest && Math.abs(offset) < DRAG_THRESHOLD) return;
      rows?.setPointerCapture(event.pointerId);
      const gap = peers.filter((peer) => peer !== row && isAbove(peer, event.clientY)).length;
      const [from, passed] = [peers.indexOf(row), peers[gap]];
      const dropAt = from === gap || !passed ? undefined : passed.position + (gap > from ? 1 : 0);
      latest = { row, offset, gap, dropAt };
      setDrag(latest);
    }

    function drop(): void {
      if (latest) onDrop(row, latest.gap);
    }

    follow({ move, end: () => setDrag(undefined), drop });
  }

  return { drag, startDrag };
}
