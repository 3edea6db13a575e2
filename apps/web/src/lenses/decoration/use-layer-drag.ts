import type { ExplainedChain, ExplainedLayer } from '@di-explorer/core/graph';
import { moveTo, peersOf, trialPatch } from '@di-explorer/core/views';
import { type PointerEvent as ReactPointerEvent, type RefObject, useEffect, useRef, useState } from 'react';
import { setView } from '../../state/view-store.ts';

export interface Drag {
  layer: ExplainedLayer;
  offset: number;
  /** Where among its peers it would land. */
  gap: number;
}

/** Less than this is a click. */
const THRESHOLD = 5;

/** Lets a layer be dragged up and down its list. Dropping it starts a what-if; Escape gives up. */
export function useLayerDrag(
  chain: ExplainedChain,
  list: RefObject<HTMLElement | null>,
): { drag?: Drag; startDrag: (event: ReactPointerEvent, layer: ExplainedLayer) => void } {
  const [drag, setDrag] = useState<Drag>();
  const listening = useRef<AbortController>(undefined);
  useEffect(() => () => listening.current?.abort(), []);

  function startDrag(down: ReactPointerEvent, layer: ExplainedLayer): void {
    const peers = peersOf(chain, layer);
    const rows = list.current;
    if (!rows || down.button !== 0 || peers.length < 2 || (down.target as Element).closest('input')) return;
    // Measured from the list, so that scrolling during a drag changes nothing.
    const heightOf = ({ clientY }: { clientY: number }): number => clientY - rows.getBoundingClientRect().top;
    const start = heightOf(down);
    let latest: Drag | undefined;

    /** A layer passes a peer as soon as the pointer is on that peer's card. */
    function isOutside(peer: ExplainedLayer, y: number): boolean {
      const card = rows?.children[peer.position - 1]?.querySelector('.layer-card')?.getBoundingClientRect();
      return card !== undefined && y > (peer.position < layer.position ? card.bottom : card.top);
    }

    function move(event: PointerEvent): void {
      const offset = heightOf(event) - start;
      if (!latest && Math.abs(offset) < THRESHOLD) return;
      rows?.setPointerCapture(event.pointerId);
      const gap = peers.filter((peer) => peer !== layer && isOutside(peer, event.clientY)).length;
      latest = { layer, offset, gap };
      setDrag(latest);
    }

    function stop(): void {
      listening.current?.abort();
      setDrag(undefined);
    }

    function drop(): void {
      stop();
      if (latest) setView(trialPatch(moveTo(chain, layer, latest.gap)));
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
