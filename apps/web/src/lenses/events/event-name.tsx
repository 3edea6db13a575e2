import './events.css';
import type { GraphEvent } from '@di-explorer/core/graph';
import type { ReactNode } from 'react';
import { ServiceName } from '../../ui/service-link.tsx';

/** A class is shortened as a service's is. A dotted name stays whole, since people know it by all its parts. */
export function EventName({ event: { name, dispatcher } }: { event: GraphEvent }): ReactNode {
  return (
    <span className="sheet-fill event-name">
      <ServiceName name={name} layout={name.includes('\\') ? 'inline' : 'full'} />
      {dispatcher !== undefined && <span className="event-dispatcher truncate"> on {dispatcher}</span>}
    </span>
  );
}
