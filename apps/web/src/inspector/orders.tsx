import { splitName } from '@di-explorer/core/graph';
import { collectionsOf, eventKey, listeningOf, plural, stacksOf, trialPatch } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { lensPatch } from '../lenses/active-lens.ts';
import { usePaintedIndex } from '../state/session.ts';
import { ViewLink } from '../ui/view-link.tsx';
import { Rows } from './rows.tsx';
import { Section } from './section.tsx';

function NameLink({ lens, name, children }: { lens: string; name: string; children: string }): ReactNode {
  return (
    <ViewLink className="text-link mention" title={name} to={lensPatch(lens, { ...trialPatch(undefined).extra, name })}>
      {children.includes('\\') ? splitName(children).short : children}
    </ViewLink>
  );
}

/** The orders that a service stands in or is given, each with a link to the whole of it. */
export function Orders({ id }: { id: string }): ReactNode {
  const index = usePaintedIndex();
  const listening = listeningOf(index, id);
  const collections = collectionsOf(index, id);
  const stacks = stacksOf(index, id);
  return (
    <>
      <Section title="Listens to" count={listening.length}>
        <Rows items={listening}>
          {({ event, listener: { method, priority }, position }, at) => (
            <li key={at}>
              <NameLink lens="events" name={eventKey(event)}>
                {event.name}
              </NameLink>
              <span className="inspector-origin">
                {method}(), {priority === null && !event.orderedBy ? '?' : position} of {event.listeners.length}
                {event.dispatcher !== undefined && ` on ${event.dispatcher}`}
              </span>
            </li>
          )}
        </Rows>
      </Section>
      <Section title="Collects" count={collections.length}>
        <Rows items={collections}>
          {({ tag, via, receives }, at) => (
            <li key={at}>
              <NameLink lens="tags" name={tag}>
                {tag}
              </NameLink>
              <span className="inspector-origin">{`${plural(receives.length, 'service')}, by ${via}`}</span>
            </li>
          )}
        </Rows>
      </Section>
      <Section title="Middleware" count={stacks.length}>
        <Rows items={stacks}>
          {({ id: head, tag, layers }) => (
            <li key={head}>
              <NameLink lens="tags" name={tag}>{`Stack of ${head}`}</NameLink>
              <span className="inspector-origin">{plural(layers.length, 'layer')}</span>
            </li>
          )}
        </Rows>
      </Section>
    </>
  );
}
