import './events.css';
import {
  coverageFor,
  eventKey,
  eventsInView,
  knownSubject,
  type LensInput,
  listeningOf,
  MORE_LISTENERS,
} from '@di-explorer/core/views';
import { Radio } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { Bar } from '../../ui/bar.tsx';
import { Callout } from '../../ui/callout.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { PagedList } from '../../ui/paged-list.tsx';
import { ViewLink } from '../../ui/view-link.tsx';
import { NoMatches } from '../no-matches.tsx';
import { NameRow, SheetCard } from '../sheet-parts.tsx';
import { EventName } from './event-name.tsx';
import { UnknownListeners } from './unknown-listeners.tsx';

function OfSubject(input: LensInput): ReactNode {
  const id = knownSubject(input);
  const listening = id === undefined ? [] : listeningOf(input.index, id);
  if (listening.length === 0) return null;
  return (
    <SheetCard title="It listens to" note="its place">
      <PagedList label="Its events" items={listening} moreClassName="sheet-row">
        {({ event, listener, position }, row) => (
          <li key={row}>
            <ViewLink className="sheet-row" to={{ extra: { name: eventKey(event) } }} title={event.name}>
              <EventName event={event} />
              <code className="sheet-code">{listener.method}()</code>
              <span className="event-place count">{`${position} of ${event.listeners.length}`}</span>
            </ViewLink>
          </li>
        )}
      </PagedList>
    </SheetCard>
  );
}

export function AllEvents(input: LensInput): ReactNode {
  const { graph, nodes } = input.index;
  const { isWhole } = coverageFor(input.index);
  if (!graph.events && !graph.unknownListeners) {
    return (
      <EmptyState icon={Radio} title="No listener was found">
        Subscribers, listener tags and attributes show here. {!isWhole && MORE_LISTENERS}
      </EmptyState>
    );
  }
  const isOwn = (id: string): boolean => nodes.get(id)?.provider === 'app';
  const isMixed = graph.events?.some(({ listeners }) => listeners.some(({ service }) => !isOwn(service)));
  const events = eventsInView(input)
    .map((entry) => ({ ...entry, own: isMixed ? entry.ids.filter(isOwn).length : 0 }))
    .sort((a, b) => Math.sign(b.own) - Math.sign(a.own) || b.count - a.count);
  if (events.length === 0 && graph.events) return <NoMatches index={input.index} />;
  const most = Math.max(...events.map(({ count }) => count));
  return (
    <div className="sheet">
      <OfSubject {...input} />
      {!isWhole && <Callout role="note">{MORE_LISTENERS}</Callout>}
      {events.length > 0 && (
        <SheetCard title={events[0]?.own ? 'Those of my code first' : 'Most listeners first'} note="listeners">
          <PagedList label="All events" items={events} moreClassName="sheet-row">
            {({ name, event, count, own }) => (
              <NameRow key={name} name={name} count={count}>
                <EventName event={event} />
                {own > 0 && <Badge tone="accent">{own} in my code</Badge>}
                <Bar max={most} value={count} />
              </NameRow>
            )}
          </PagedList>
        </SheetCard>
      )}
      <UnknownListeners title="Events unknown" listeners={graph.unknownListeners ?? []} />
    </div>
  );
}
