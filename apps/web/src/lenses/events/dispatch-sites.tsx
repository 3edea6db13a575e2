import type { ExplainedEvent } from '@di-explorer/core/views';
import { Radio } from 'lucide-react';
import type { ReactNode } from 'react';

/** The head of the stack: the event, and the places that dispatch it. */
export function DispatchSites({ event }: { event: ExplainedEvent }): ReactNode {
  return (
    <p className="stack-entry">
      <Radio aria-hidden />
      <span>
        <strong>{event.name}</strong> is dispatched
      </span>
    </p>
  );
}
