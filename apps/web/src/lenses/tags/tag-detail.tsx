import { declaredName, type TagMember, type TagUse } from '@di-explorer/core/graph';
import {
  coverageFor,
  type LensInput,
  listeningOf,
  middlewareStacks,
  nameFilter,
  plural,
  type TagConsumer,
} from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { useIndex } from '../../state/session.ts';
import { Badge } from '../../ui/badge.tsx';
import { Callout } from '../../ui/callout.tsx';
import { PagedList } from '../../ui/paged-list.tsx';
import { SourceLink } from '../../ui/source-link.tsx';
import { ViewLink } from '../../ui/view-link.tsx';
import { HiddenRows, ServiceRow, SheetCard } from '../sheet-parts.tsx';
import { Middleware } from './middleware-stack.tsx';
import { TagAttributes } from './tag-attributes.tsx';

/** The key of `view.extra` that holds the place of the consumer whose order is shown. */
export const CONSUMER_KEY = 'consumer';

interface Row extends TagMember {
  position?: number;
  memberKey?: string | number;
}

function Member({ id, tags, priority, position, memberKey }: Row): ReactNode {
  const node = useIndex().nodes.get(id);
  const source = tags[0]?.origin?.source ?? node?.source;
  return (
    <ServiceRow id={id} position={position}>
      <TagAttributes tags={tags} badged={priority !== undefined} />
      {memberKey !== undefined && (
        <code className="sheet-key truncate" title={`Its key: ${memberKey}`}>
          <span className="muted">key </span>
          {String(memberKey).replace(/(?:\w+\\)+/g, '')}
        </code>
      )}
      {tags.length > 1 && <Badge>{tags.length} times</Badge>}
      {priority !== undefined && <Badge tone="accent">priority {priority}</Badge>}
      {source && <SourceLink source={source} />}
    </ServiceRow>
  );
}

function Consumers({ consumers, chosen }: { consumers: TagConsumer[]; chosen?: TagConsumer }): ReactNode {
  return (
    <SheetCard title="Injected into" note={plural(consumers.length, 'consumer')}>
      <PagedList label="Consumers" items={consumers} moreClassName="sheet-row">
        {(consumer, position) => (
          <ServiceRow key={position} id={consumer.id}>
            <code className="sheet-code">{consumer.via}</code>
            {consumer.isInferred && (
              <Badge title="Nothing in it names the tag, but it is given every member">has them all</Badge>
            )}
            <Badge>
              {consumer.kind} of {consumer.receives.length}
            </Badge>
            {consumers.length > 1 && consumer === chosen && <Badge tone="accent">shown below</Badge>}
            {consumer !== chosen && (
              <ViewLink className="text-link" to={{ extra: { [CONSUMER_KEY]: String(position) } }}>
                Show what it gets
              </ViewLink>
            )}
          </ServiceRow>
        )}
      </PagedList>
    </SheetCard>
  );
}

function Members({
  title,
  label,
  rows,
  visible,
}: {
  title: string;
  label: string;
  rows: Row[];
  visible: ReadonlySet<string>;
}): ReactNode {
  const shown = rows.filter(({ id }) => visible.has(id));
  return (
    <SheetCard title={title} note={plural(rows.length, 'service')}>
      {rows.length === 0 && <p className="sheet-row muted">No service carries this tag.</p>}
      <PagedList label={label} items={shown} moreClassName="sheet-row">
        {(row, at) => <Member key={at} {...row} />}
      </PagedList>
      <HiddenRows count={rows.length - shown.length} />
    </SheetCard>
  );
}

function NoOrder({ listens }: { listens: boolean }): ReactNode {
  return (
    <Callout role="note">
      {listens ? (
        <>
          These have no order as a whole. Each event has its own:{' '}
          <ViewLink className="text-link" to={{ lens: 'events', extra: { name: undefined } }}>
            see Events
          </ViewLink>
          .
        </>
      ) : (
        'No service here is given these as a list, so their order is not known. A compiler pass that collects the tag decides it.'
      )}
    </Callout>
  );
}

export function TagDetail({ use, ...input }: LensInput & { use: TagUse }): ReactNode {
  const { index, view } = input;
  const { name, members, consumers } = use;
  const visible = nameFilter(input).visibleFor(name);
  const stacks = middlewareStacks(index).filter(({ tag }) => tag === name);
  if (stacks.length > 0) {
    return (
      <div className="sheet">
        {stacks.map((stack) => (
          <Middleware key={stack.id} {...stack} />
        ))}
      </div>
    );
  }
  const chosen =
    consumers[Number(view.extra.get(CONSUMER_KEY)) - 1] ??
    consumers.find(({ kind }) => kind !== 'locator') ??
    consumers[0];
  const byId = new Map(members.map((member) => [member.id, member]));
  const received = (chosen?.receives ?? []).map((id, at): Row => {
    const end = index.resolve(id);
    const position = chosen?.kind === 'locator' ? undefined : at + 1;
    return { id: end, tags: [], ...byId.get(end), position, memberKey: chosen?.keys?.[at] };
  });
  const given = new Set(received.map(({ id }) => id));
  const others = members
    .filter(({ id }) => !given.has(id))
    .sort((a, b) => declaredName(index, a.id).localeCompare(declaredName(index, b.id)));
  const listens =
    /listener|subscriber|hook|callback/.test(name) && members.some(({ id }) => listeningOf(index, id).length > 0);
  return (
    <div className="sheet">
      {!coverageFor(index).isWhole && (
        <Callout role="note">This is not the whole container, so more services may carry this tag.</Callout>
      )}
      {consumers.length > 0 && <Consumers consumers={consumers} chosen={chosen} />}
      {!chosen && members.length > 1 && <NoOrder listens={listens} />}
      {chosen ? (
        <Members
          title={chosen.kind === 'locator' ? 'By key, in no order' : 'In injection order'}
          label="Tagged services"
          rows={received}
          visible={visible}
        />
      ) : (
        <Members title="By name" label="Tagged services" rows={others} visible={visible} />
      )}
      {chosen && others.length > 0 && (
        <Members title="Not given to it" label="Other tagged services" rows={others} visible={visible} />
      )}
    </div>
  );
}
