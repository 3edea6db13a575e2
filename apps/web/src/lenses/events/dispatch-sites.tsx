import './events.css';
import { dispatchesOf, type ExplainedEvent, formatCount } from '@di-explorer/core/views';
import { Radio } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useCode } from '../../state/code-store.ts';
import { Breakable } from '../../ui/breakable.tsx';
import { SourceLink } from '../../ui/source-link.tsx';

const FIRST_SITES = 3;

/** The head of the stack: the event, and the places that dispatch it. */
export function DispatchSites({ event }: { event: ExplainedEvent }): ReactNode {
  const { code, isLoading } = useCode();
  const [limit, setLimit] = useState(FIRST_SITES);
  const sites = dispatchesOf(code, event);
  return (
    <p className="stack-entry" aria-busy={isLoading}>
      <Radio aria-hidden />
      <span className="event-sites">
        <strong>
          <Breakable text={event.name} />
        </strong>
        {sites.length > 0 && <span> is dispatched in </span>}
        {sites.slice(0, limit).map((source) => (
          <SourceLink key={`${source.file}:${source.line}`} source={source} />
        ))}
        {sites.length > limit && (
          <button type="button" className="more-link" onClick={() => setLimit(sites.length)}>
            {formatCount(sites.length - limit)} more
          </button>
        )}
        {code && sites.length === 0 && <span className="muted"> No code that was read dispatches it by name.</span>}
      </span>
    </p>
  );
}
