import '../decoration/stack.css';
import './events.css';
import type { WhatIf } from '@di-explorer/core/graph';
import {
  type ExplainedEvent,
  type ExplainedListener,
  type LensInput,
  type ListenerPrediction,
  listenerTieMarks,
  moveListener,
  rankedListeners,
  trialPatch,
} from '@di-explorer/core/views';
import { type ReactNode, useRef } from 'react';
import { setView } from '../../state/view-store.ts';
import { InsertHere } from '../order/order-controls.tsx';
import { RowStack, StackRow } from '../order/row-stack.tsx';
import { useRowDrag } from '../order/use-row-drag.ts';
import { DispatchSites } from './dispatch-sites.tsx';
import { ListenerCard } from './listener-card.tsx';

interface Tried {
  event: ExplainedEvent;
  trial?: WhatIf;
  prediction?: ListenerPrediction;
}

function Insert({ event, trial, gap }: Tried & { gap: number }): ReactNode {
  const ranked = rankedListeners(event);
  if (event.orderedBy || gap > ranked.length) return null;
  const [earlier, later] = [ranked[gap - 1]?.name, ranked[gap]?.name];
  const isTried = trial?.kind === 'insert' && trial.gap === gap;
  return (
    <InsertHere
      noun="listener"
      place={earlier && later ? `between ${earlier} and ${later}` : later ? `before ${later}` : 'last'}
      isTried={isTried}
      onClick={() => setView(trialPatch(isTried ? undefined : { kind: 'insert', decorates: 'listener', gap }))}
    />
  );
}

/** A listener that fails the filters is set back, never left out: the order must stay true. */
export function ListenerStack({ index, view, visible, event, trial, prediction }: LensInput & Tried): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const { listeners } = event;
  const ranked = rankedListeners(event);
  const { drag, startDrag } = useRowDrag<ExplainedListener>(
    list,
    (listener) => (ranked.includes(listener) ? ranked : []),
    (listener, gap) => setView(trialPatch(moveListener(event, listener, gap))),
  );
  const ties = listenerTieMarks(event);
  const isMixed = listeners.some(({ node }) => node?.provider === 'vendor');
  const triedKey = trial && 'layer' in trial ? trial.layer : undefined;

  /** The arrow keys go on from where the listener stands in the what-if. */
  function step(listener: ExplainedListener, by: number): void {
    const isTried = listener.key === triedKey;
    const gap = isTried ? prediction?.order.findIndex((it) => it.listener === listener) : ranked.indexOf(listener);
    setView(trialPatch(moveListener(event, listener, (gap ?? 0) + by)), { replace: isTried });
  }

  return (
    <RowStack
      label="Call order"
      list={list}
      rows={listeners}
      selected={view.select}
      hasTies={ties.size > 0}
      isDragging={drag !== undefined}
      head={<DispatchSites event={event} />}
      foot={
        <div className="event-end" data-drop={drag?.dropAt === listeners.length + 1 || undefined}>
          <Insert event={event} trial={trial} gap={listeners.length} />
        </div>
      }
    >
      {(listener) => {
        const { key, service, position, priority } = listener;
        return (
          <StackRow
            key={key}
            tie={ties.get(position)}
            aria-current={(view.select !== undefined && service === index.resolve(view.select)) || undefined}
            data-faded={!visible.has(service) || undefined}
            data-cut={(priority === null && !event.orderedBy) || undefined}
            data-tried={key === triedKey || undefined}
            data-dragged={listener === drag?.row || undefined}
            data-drop={position === drag?.dropAt || undefined}
          >
            <div className="layer-arrow">
              <Insert event={event} trial={trial} gap={position - 1} />
            </div>
            <ListenerCard
              event={event}
              listener={listener}
              trial={trial}
              isMixed={isMixed}
              onStep={ranked.length > 1 && ranked.includes(listener) ? (by) => step(listener, by) : undefined}
              style={listener === drag?.row ? { translate: `0 ${drag.offset}px` } : undefined}
              onPointerDown={(down) => startDrag(down, listener)}
            />
          </StackRow>
        );
      }}
    </RowStack>
  );
}
