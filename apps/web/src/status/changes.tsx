import '../ui/menu.css';
import { type Change, plural } from '@di-explorer/core/views';
import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { servicePatch } from '../lenses/active-lens.ts';
import { useIndex, useSession } from '../state/session.ts';
import { useView } from '../state/view-store.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { PagedList } from '../ui/paged-list.tsx';
import { Popover } from '../ui/popover.tsx';
import { ServiceLink, ServiceName } from '../ui/service-link.tsx';

const TONES = { added: 'success', changed: 'warning', removed: 'danger' } as const;

function ChangeList({ changes }: { changes: ReadonlyMap<string, Change> }): ReactNode {
  const index = useIndex();
  const view = useView();
  return (
    <PagedList label="Changed services" items={[...changes]} moreClassName="menu-item">
      {([id, change]) => (
        <li key={id}>
          {change === 'removed' ? (
            <ServiceName name={id} />
          ) : (
            <ServiceLink id={id} to={servicePatch(view, index, id)} />
          )}
          <Badge tone={TONES[change]}>{change}</Badge>
        </li>
      )}
    </PagedList>
  );
}

/** What the last save changed. The same services are marked in the list and on the canvas. */
export function ChangesButton(): ReactNode {
  const changes = useSession((session) => session.changes);
  const trigger = (
    <Button className="status-button" variant="ghost" icon={RefreshCw} data-tone="warning">
      {plural(changes?.size ?? 0, 'change')}
    </Button>
  );
  return (
    <div role="status">
      {changes && changes.size > 0 && (
        <Popover trigger={trigger} label="Changes" align="end" className="changes">
          <header>
            <h2>Changed by the last save</h2>
            <Button size="small" onClick={() => useSession.setState({ changes: undefined })}>
              Clear the marks
            </Button>
          </header>
          <ChangeList changes={changes} />
        </Popover>
      )}
    </div>
  );
}
