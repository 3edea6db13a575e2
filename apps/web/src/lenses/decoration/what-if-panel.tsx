import './what-if-panel.css';
import type { ExplainedChain, PredictedLayer, Prediction, WhatIf } from '@di-explorer/core/graph';
import { layerLabel, plural, priorityText, trialPatch } from '@di-explorer/core/views';
import { FlaskConical, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Words } from '../../explanations/words.tsx';
import { setView } from '../../state/view-store.ts';
import { IconButton } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { Snippets } from './snippets.tsx';

const TONES = { fits: 'success', renumber: 'warning', unknown: 'neutral' } as const;
/** Unchanged layers kept on each side of a change, in a chain too long to show whole. */
const CONTEXT = 2;
const WHOLE_CHAIN = 8;

interface OrderProps {
  title: string;
  label: string;
  order: readonly PredictedLayer[];
  /** The places to show, the end not counted. */
  range: [start: number, end: number];
  chainId: string;
  subject?: string;
}

/** The names need the room. */
function Priority({ text }: { text: string }): ReactNode {
  return text === 'unknown' ? <abbr title="unknown priority">?</abbr> : text;
}

function Order({ title, label, order, range: [start, end], chainId, subject }: OrderProps): ReactNode {
  return (
    <div>
      <h4 className="section-title">{title}</h4>
      {start > 0 && <p className="count">{plural(start, 'layer')} further out</p>}
      <ol aria-label={label} start={start + 1}>
        {order.slice(start, end).map(({ layer, priority }, at) => (
          <li key={layer?.id ?? ''} title={layer?.name} data-subject={layer?.id === subject || undefined}>
            <span className="count">{start + at + 1} </span>
            <span className="truncate">{layer ? layerLabel(layer.name, chainId) : 'new decorator'} </span>
            <span className="what-if-priority" data-changed={priority !== layer?.priority || undefined}>
              <Priority text={priorityText({ role: layer?.role ?? 'direct', priority })} />
            </span>
          </li>
        ))}
      </ol>
      {end < order.length && <p className="count">{plural(order.length - end, 'layer')} further in</p>}
    </div>
  );
}

function close(): void {
  setView(trialPatch(undefined));
}

/** On the document, so that it comes before the page's shortcut that closes the inspector. */
function closeOnEscape(): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    close();
  }
  document.addEventListener('keydown', onKeyDown);
  return () => document.removeEventListener('keydown', onKeyDown);
}

interface WhatIfPanelProps {
  chain: ExplainedChain;
  trial: WhatIf;
  prediction: Prediction;
}

/** The new order beside the old, and the config that brings it about. */
export function WhatIfPanel({ chain, trial, prediction }: WhatIfPanelProps): ReactNode {
  useEffect(closeOnEscape, []);
  const before = chain.layers.map((layer) => ({ layer, priority: layer.priority }));
  const after = prediction.order;
  const subject = 'layer' in trial ? trial.layer : undefined;
  const shared = { chainId: chain.id, subject };
  const added = after.length - before.length;

  const differs = (a: PredictedLayer, b: PredictedLayer | undefined): boolean =>
    a.layer !== b?.layer || a.priority !== b?.priority || a.layer?.id === subject;
  const isLong = before.length > WHOLE_CHAIN;
  const start = isLong ? Math.max(0, after.findIndex((it, at) => differs(it, before[at])) - CONTEXT) : 0;
  const end = isLong ? after.findLastIndex((it, at) => differs(it, before[at - added])) + 1 + CONTEXT : after.length;

  return (
    <section className="what-if" aria-label="What if">
      <header>
        <FlaskConical aria-hidden />
        <h3>What if</h3>
        <p className="muted truncate">A preview: no file is changed</p>
        <IconButton size="small" icon={X} label="Close the preview" shortcut="Esc" onClick={close} />
      </header>
      <Callout tone={TONES[prediction.verdict]} role="status">
        <Words phrase={prediction.summary} />
        {prediction.verdict === 'unknown' &&
          ' To see more than a dump records, open the app’s folder with its vendor/.'}
      </Callout>
      <div className="what-if-orders">
        <Order title="Now" label="Current order" order={before} range={[start, end - added]} {...shared} />
        <Order title="Then" label="New order" order={after} range={[start, end]} {...shared} />
      </div>
      <Snippets prediction={prediction} />
    </section>
  );
}
