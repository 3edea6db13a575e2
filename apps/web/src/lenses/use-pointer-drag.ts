import { useEffect, useRef } from 'react';

interface DragSteps {
  move(event: PointerEvent): void;
  /** Comes before `drop`, and alone where the drag is given up. */
  end(): void;
  drop(): void;
}

/** Gives a function that follows a pressed pointer, wherever it goes, until it is released. Escape gives up. */
export function usePointerDrag(): (steps: DragSteps) => void {
  const listening = useRef<AbortController>(undefined);
  useEffect(() => () => listening.current?.abort(), []);

  return ({ move, end, drop }) => {
    function stop(): void {
      listening.current?.abort();
      end();
    }

    function release(): void {
      stop();
      drop();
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
    window.addEventListener('pointerup', release, options);
    window.addEventListener('pointercancel', stop, options);
    window.addEventListener('keydown', onKeyDown, options);
  };
}
