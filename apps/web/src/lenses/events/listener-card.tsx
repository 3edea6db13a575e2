import '../decoration/layer-card.css';
import { splitName, type WhatIf } from '@di-explorer/core/graph';
import { type ExplainedEvent, type ExplainedListener, REGISTERED_BY, trialPatch } from '@di-explorer/core/views';
import { TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { showSource } from '../../state/source-store.ts';
import { setView } from '../../state/view-store.ts';
import { Badge } from '../../ui/badge.tsx';
import { Breakable } from '../../ui/breakable.tsx';
import { SourceLink } from '../../ui/source-link.tsx';
import { ViewLink } from '../../ui/view-link.tsx';
import { PriorityInput, RowHandle } from '../order/order-controls.tsx';

interface ListenerCardProps extends Pick<ComponentProps<'div'>, 'style' | 'onPointerDown'> {
  event: ExplainedEvent;
  listener: ExplainedListener;
  trial?: WhatIf;
  /** The event has listeners of both the app and its vendors. */
  isMixed: boolean;
  /** Left out where it cannot be moved. */
  onStep?: (step: number) => void;
}

function Method({ listener: { method, methodSource } }: { listener: ExplainedListener }): ReactNode {
  if (!methodSource) return <code className="listener-method">{method}()</code>;
  const title = `${methodSource.file}:${methodSource.line}`;
  return (
    <button type="button" className="listener-method text-link" title={title} onClick={() => showSource(methodSource)}>
      {method}()
    </button>
  );
}

function Facts({ listener }: { listener: ExplainedListener }): ReactNode {
  const { name, node, via, source, listensAs, wraps, before, after } = listener;
  const short = (names: string[]): string => names.map((other) => splitName(other).short).join(', ');
  const detail = name.includes('\\') ? splitName(name).namespace : node?.class && splitName(node.class).short;
  return (
    <p className="layer-line layer-facts">
      {detail && (
        <span className="truncate" title={node?.class ?? undefined}>
          {detail}{' '}
        </span>
      )}
      {via && <span>{REGISTERED_BY[via]} </span>}
      {source && <SourceLink source={source} />}
      {listensAs !== undefined && <span title={listensAs}> as {short([listensAs])}</span>}
      {before && <span> before {short(before)}</span>}
      {after && <span> after {short(after)}</span>}
      {wraps !== undefined && (
        <ViewLink
          className="text-link"
          title={wraps}
          to={{ lens: 'decoration', select: listener.service, extra: { name: undefined } }}
        >
          {' '}
          decorates {short([wraps])}
        </ViewLink>
      )}
    </p>
  );
}

export function ListenerCard({ event, listener, trial, isMixed, onStep, ...drag }: ListenerCardProps): ReactNode {
  const { key, service, name, method, node, position, priority, stale } = listener;
  const label = `${name}::${method}`;
  const tried = trial?.kind === 'priority' && trial.layer === key ? trial.priority : undefined;
  function tryPriority(next: number | undefined): void {
    const patch = trialPatch(next === undefined ? undefined : { kind: 'priority', layer: key, priority: next });
    setView(patch, { replace: tried !== undefined });
  }
  const warnings = [key !== `${service}::${method}` && 'runs again', stale && 'changed since it was compiled'];
  return (
    <div className="layer-card" data-movable={onStep && true} {...drag}>
      {onStep && <RowHandle name={label} onStep={onStep} />}
      <span className="layer-position">{priority === null && !event.orderedBy ? '?' : position} </span>
      <div className="layer-text">
        <p className="layer-line">
          <ViewLink className="layer-name" aria-label={name} title={name} to={{ select: service }} draggable={false}>
            <Breakable text={name.includes('\\') ? splitName(name).short : name} />
          </ViewLink>{' '}
          <Method listener={listener} /> {isMixed && node?.provider === 'app' && <Badge tone="accent">my code</Badge>}
          {node?.conditional && <Badge>conditional</Badge>}
          {warnings
            .filter((text) => typeof text === 'string')
            .map((text) => (
              <Badge key={text} tone="warning" icon={TriangleAlert}>
                {text}
              </Badge>
            ))}
        </p>
        <Facts listener={listener} />
      </div>
      {!event.orderedBy && <PriorityInput name={label} priority={priority} tried={tried} onTry={tryPriority} />}
    </div>
  );
}
