import type { ExplainedEvent, ExplainedListener } from '../../explain/events/event.ts';
import { rankedListeners } from '../../explain/events/listener-what-if.ts';
import type { WhatIf } from '../../explain/what-if.ts';
import type { TieMark } from '../decoration/tie-marks.ts';

/** The brackets around ties, by position. */
export function listenerTieMarks({ ties }: ExplainedEvent): Map<number, TieMark> {
  const marks = new Map<number, TieMark>();
  for (const { listeners } of ties) {
    for (const [place, { position }] of listeners.entries()) {
      if (place === 0) marks.set(position, { part: 'start', label: 'tie: registered first' });
      else if (place < listeners.length - 1) marks.set(position, { part: 'middle', label: 'tie' });
      else marks.set(position, { part: 'end', label: 'tie: registered last' });
    }
  }
  return marks;
}

/** A move to the nearest gap that exists. Back in its own place, a listener has nothing to try. */
export function moveListener(event: ExplainedEvent, listener: ExplainedListener, wanted: number): WhatIf | undefined {
  const ranked = rankedListeners(event);
  const gap = Math.max(0, Math.min(ranked.length - 1, wanted));
  return gap === ranked.indexOf(listener) ? undefined : { kind: 'move', layer: listener.key, gap };
}
