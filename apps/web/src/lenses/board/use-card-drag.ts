import { BOARD_PITCH, type Cell, droppedAt, type Pins } from '@di-explorer/core/views';
import { type PointerEvent as ReactPointerEvent, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

/** Less than this is a click. */
const THRESHOLD = 5;

interface CardDrag {
  ids: ReadonlySet<string>;
  /** In cells: where they would land. */
  by: Cell;
}

/** Lets cards be dragged. They follow the pointer, and their edges the cells where they would land. Escape gives up. */
export function useCardDrag(
  pins: Pins,
  onDrop: (drag: CardDrag) => void,
): { drag?: CardDrag; startDrag: (event: ReactPointerEvent<HTMLElement>, ids: ReadonlySet<string>) => void } {
  const [drag, setDrag] = useState<CardDrag>();
  const listening = useRef<AbortController>(undefined);
  useEffect(() => () => listening.current?.abort(), []);

  function startDrag(down: ReactPointerEvent<HTMLElement>, ids: ReadonlySet<string>): void {
    const card = down.currentTarget;
    const zoom = card.getBoundingClientRect().width / card.offsetWidth;
    let latest: CardDrag | undefined;

    function move(event: PointerEvent): void {
      const [x, y] = [(event.clientX - down.clientX) / zoom, (event.clientY - down.clientY) / zoom];
      if (!latest && Math.hypot(x, y) * zoom < THRESHOLD) return;
      const by = droppedAt(pins, ids, { column: Math.round(x / BOARD_PITCH.x), row: Math.round(y / BOARD_PITCH.y) });
      if (by.column !== latest?.by.column || by.row !== latest.by.row) {
        latest = { ids, by };
        flushSync(() => setDrag(latest));
      }
      card
        .closest('ul')
        ?.style.setProperty('--off-cell', `${x - by.column * BOARD_PITCH.x}px ${y - by.row * BOARD_PITCH.y}px`);
    }

    function stop(): void {
      listening.current?.abort();
      setDrag(undefined);
    }

    function drop(): void {
      stop();
      if (!latest) return;
      // The click that ends a drag selects nothing.
      window.addEventListener('click', (event) => event.stopPropagation(), {
        capture: true,
        once: true,
        signal: AbortSignal.timeout(50),
      });
      if (latest.by.column !== 0 || latest.by.row !== 0) onDrop(latest);
    }

    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      stop();
    }

    listening.current?.abort();
    listening.current = new AbortController();
    const options = { signal: listening.current.signal, capture: true };
    window.addEventListener('pointermove', move, options);
    window.addEventListener('pointerup', drop, options);
    window.addEventListener('pointercancel', stop, options);
    window.addEventListener('keydown', onKeyDown, options);
  }

  return { drag, startDrag };
}
