import type { UnknownListener } from '@di-explorer/core/graph';
import { plural } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { PagedList } from '../../ui/paged-list.tsx';
import { SourceLink } from '../../ui/source-link.tsx';
import { ServiceRow, SheetCard } from '../sheet-parts.tsx';

/** The services that listen to something which could not be evaluated. */
export function UnknownListeners({ title, listeners }: { title: string; listeners: UnknownListener[] }): ReactNode {
  if (listeners.length === 0) return null;
  return (
    <SheetCard title={title} note={plural(new Set(listeners.map(({ service }) => service)).size, 'service')}>
      <PagedList label={title} items={listeners} moreClassName="sheet-row">
        {({ service, reason, source }, row) => (
          <ServiceRow key={row} id={service}>
            <span className="sheet-fill sheet-code">{reason}</span>
            {source && <SourceLink source={source} />}
          </ServiceRow>
        )}
      </PagedList>
    </SheetCard>
  );
}
