import type { TagMember, TagUse } from '@di-explorer/core/graph';
import { type LensInput, nameFilter, plural } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { useIndex } from '../../state/session.ts';
import { Badge } from '../../ui/badge.tsx';
import { Callout } from '../../ui/callout.tsx';
import { PagedList } from '../../ui/paged-list.tsx';
import { SourceLink } from '../../ui/source-link.tsx';
import { HiddenRows, ServiceRow, SheetCard } from '../sheet-parts.tsx';
import { TagAttributes } from './tag-attributes.tsx';

function Member({ id, tags, priority, position }: TagMember & { position: number }): ReactNode {
  const node = useIndex().nodes.get(id);
  const source = tags[0]?.origin?.source ?? node?.source;
  return (
    <ServiceRow id={id} position={position}>
      <TagAttributes tags={tags} badged={priority !== undefined} />
      {tags.length > 1 && <Badge>{tags.length} times</Badge>}
      {priority !== undefined && <Badge tone="accent">priority {priority}</Badge>}
      {source && <SourceLink source={source} />}
    </ServiceRow>
  );
}

export function TagDetail({ use, ...input }: LensInput & { use: TagUse }): ReactNode {
  const { name, members, consumers, exact } = use;
  const visible = nameFilter(input).visibleFor(name);
  const shown = members.map((member, at) => ({ ...member, position: at + 1 })).filter(({ id }) => visible.has(id));
  return (
    <div className="sheet">
      {consumers.length > 0 && (
        <SheetCard title="Injected into" note={plural(consumers.length, 'consumer')}>
          <PagedList label="Consumers" items={consumers} moreClassName="sheet-row">
            {({ id, via, kind, receives }, position) => (
              <ServiceRow key={position} id={id}>
                <code className="sheet-code">{via}</code>
                <Badge>
                  {kind} of {receives.length}
                </Badge>
              </ServiceRow>
            )}
          </PagedList>
        </SheetCard>
      )}
      {!exact && members.length > 1 && (
        <Callout>
          No service here takes all of these as an ordered list, so they are sorted by priority alone, highest first. A
          compiler pass that collects the tag may order them its own way.
        </Callout>
      )}
      <SheetCard title={exact ? 'In injection order' : 'By priority'} note={plural(members.length, 'service')}>
        {members.length === 0 && <p className="sheet-row muted">No service carries this tag.</p>}
        <PagedList label="Tagged services" items={shown} moreClassName="sheet-row">
          {(member) => <Member key={member.id} {...member} />}
        </PagedList>
        <HiddenRows count={members.length - shown.length} />
      </SheetCard>
    </div>
  );
}
