import { BOARD_PITCH, type Cell, droppedAt, type Pins } from '@di-explorer/core/views';
import { type PointerEvent as ReactPointerEvent, useState } from 'react';
import { flushSync } from 'react-dom';
import { DRAG_THRESHOLD } from '../../canvas/gestures.ts';
import { usePointerDrag } from '../use-pointer-drag.ts';

interface CardDrag {
  ids: ReadonlySet<string>;
  /** In cells: where they would land. */
  by: Cell;
}

/** Lets cards be dragged. They follow the pointer, and their edges the cells where they would land. */
export function useCardDrag(
  pins: Pins,
  onDrop: (drag: CardDrag) => void,
): { drag?: CardDrag; startDrag: (event: ReactPointerEvent<HTMLElement>, ids: ReadonlySet<string>) => void } {
  const [drag, setDrag] = useState<CardDrag>();
  const follow = usePointerDrag();

  function startDrag(down: ReactPointerEvent<HTMLElement>, ids: ReadonlySet<string>): void {
    const card = down.currentTarget;
    const zoom = card.getBoundingClientRect().width / card.offsetWidth;
    let latest: CardDrag | undefined;

    function move(event: PointerEvent): void {
      const [x, y] = [(event.clientX - down.clientX) / zoom, (event.clientY - down.clientY) / zoom];
      if (!latest && Math.hypot(x, y) * zoom < DRAG_THRESHOLD) return;
      const by = droppedAt(pins, ids, { column: Math.round(x / BOARD_PITCH.x), row: Math.round(y / BOARD_PITCH.y) });
      if (by.column !== latest?.by.column || by.row !== latest.by.row) {
        latest = { ids, by };
        flushSync(() => setDrag(latest));
      }
      card
        .closest('ul')
        ?.style.setProperty('--off-cell', `${x - by.column * BOARD_PITCH.x}px ${y - by.row * BOARD_PITCH.y}px`);
    }

    function drop(): void {
      if (!latest) return;
      // The click that ends a drag selects nothing.
      window.addEventListener('click', (event) => event.stopPropagation(), {
        capture: true,
        once: true,
        signal: AbortSignal.timeout(50),
      });
      if (latest.by.column !== 0 || latest.by.row !== 0) onDrop(latest);
    }

    follow({ move, end: () => setDrag(undefined), drop });
  }

  return { drag, startDrag };
}
