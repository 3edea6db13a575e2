import { useEffect, useEffectEvent, useRef } from 'react';

/**
 * The first click on a card may lay the cards out afresh, so that the second lands on something else. This gives the
 * second click to the card of the first, and to nothing else. Call the result with each card that is clicked.
 */
export function useDoubleClick<Card>(onDoubleClick: (card: Card) => void): (card: Card) => void {
  const first = useRef<Card>(undefined);
  const onMouse = useEffectEvent((event: MouseEvent) => {
    if (event.type === 'mousedown' && event.detail < 2) first.current = undefined;
    if (event.detail < 2 || first.current === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'click' && event.detail === 2) onDoubleClick(first.current);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['mousedown', 'click'] as const) {
      window.addEventListener(type, onMouse, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return (card) => {
    first.current = card;
  };
}
