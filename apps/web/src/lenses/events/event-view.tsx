import '../decoration/chain-view.css';
import { splitName, type WhatIf } from '@di-explorer/core/graph';
import {
  type ExplainedEvent,
  type LensInput,
  type ListenerPrediction,
  listenerFormats,
  listenerSnippets,
  orderRule,
  plural,
  predictListeners,
  trialOf,
} from '@di-explorer/core/views';
import { Equal } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { Words } from '../../explanations/words.tsx';
import { useIndex } from '../../state/session.ts';
import { Callout } from '../../ui/callout.tsx';
import { OrderPreview, type PreviewRow } from '../order/order-preview.tsx';
import { Snippets } from '../order/snippets.tsx';
import { ListenerStack } from './listener-stack.tsx';
import { UnknownListeners } from './unknown-listeners.tsx';

interface PreviewProps {
  event: ExplainedEvent;
  trial: WhatIf;
  prediction: ListenerPrediction;
}

function rowOf({ listener, priority }: ListenerPrediction['order'][number]): PreviewRow {
  return {
    id: listener?.key,
    name: listener?.key,
    label: listener ? splitName(listener.name).short : 'new listener',
    priority: String(priority ?? 'unknown'),
    isRenumbered: priority !== listener?.priority,
  };
}

function Preview({ event, trial, prediction }: PreviewProps): ReactNode {
  const index = useIndex();
  const formats = useMemo(() => listenerFormats(index, event), [index, event]);
  return (
    <OrderPreview
      noun="listener"
      above="earlier"
      below="later"
      verdict={prediction.verdict}
      isInDoubt={event.doubts.length > 0}
      summary={<Words phrase={prediction.summary} />}
      before={event.listeners.map((listener) => rowOf({ listener, priority: listener.priority }))}
      after={prediction.order.map(rowOf)}
      subject={'layer' in trial ? trial.layer : undefined}
    >
      <Snippets formats={formats} snippetsIn={(format) => listenerSnippets(index, event, prediction, format)} />
    </OrderPreview>
  );
}

/** One event's listeners in call order, and beside them the what-if while one is tried. */
export function EventView({ event, ...input }: LensInput & { event: ExplainedEvent }): ReactNode {
  const asked = trialOf(input.view);
  const prediction = asked && predictListeners(event, asked);
  const trial = prediction && asked;
  const faded = event.listeners.filter(({ service }) => !input.visible.has(service)).length;
  return (
    <div className="chain-view">
      <section className="chain-sheet" aria-label="Listeners">
        <div>
          <p className="chain-rule">
            <Words phrase={orderRule(event)} />{' '}
            <span className="muted">
              {!event.orderedBy && 'To try another order, drag a listener or type a priority.'}
              {faded > 0 && ` Faded: ${plural(faded, 'listener')} that the filters would hide.`}
            </span>
          </p>
          {event.doubts.length > 0 && (
            <Callout role="note" aria-label="What is not certain" className="note">
              {event.doubts.map((doubt, at) => (
                <p key={String(at)}>
                  <Words phrase={doubt} />
                </p>
              ))}
            </Callout>
          )}
          <ListenerStack {...input} event={event} trial={trial} prediction={prediction} />
          {event.ties.map(({ priority, reason }) => (
            <Callout key={priority} tone="info" icon={Equal} role="note" aria-label={`Tie at priority ${priority}`}>
              <Words phrase={reason} />
            </Callout>
          ))}
          <UnknownListeners title="May listen too" listeners={event.mayAlsoListen} />
        </div>
      </section>
      {trial && (
        <div className="chain-side" data-shows="what-if">
          <Preview event={event} trial={trial} prediction={prediction} />
        </div>
      )}
    </div>
  );
}
