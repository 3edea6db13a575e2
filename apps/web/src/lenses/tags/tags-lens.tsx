import { LENSES, type LensInput, plural, shownTag, tagsInView, tagsOf } from '@di-explorer/core/views';
import { Tag } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { Bar } from '../../ui/bar.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { PagedList } from '../../ui/paged-list.tsx';
import type { PageLens } from '../lens.ts';
import { NoMatches } from '../no-matches.tsx';
import { BackToAll, NameRow, SheetCard } from '../sheet-parts.tsx';
import { CONSUMER_KEY, TagDetail } from './tag-detail.tsx';

function AllTags(input: LensInput): ReactNode {
  if (tagsOf(input.index).size === 0) {
    return (
      <EmptyState icon={Tag} title="No service has a tag">
        Add <code>tags</code> to a service to collect it with others.
      </EmptyState>
    );
  }
  const tags = tagsInView(input).sort((a, b) => b.count - a.count);
  if (tags.length === 0) return <NoMatches index={input.index} />;
  return (
    <div className="sheet">
      <SheetCard title="Largest first" note="services">
        <PagedList label="All tags" items={tags} moreClassName="sheet-row">
          {({ name, count, consumers }) => (
            <NameRow key={name} name={name} count={count}>
              <span className="sheet-fill sheet-name truncate">{name}</span>
              {consumers.length > 0 && <Badge tone="accent">{plural(consumers.length, 'consumer')}</Badge>}
              <Bar max={tags[0]?.count} value={count} />
            </NameRow>
          )}
        </PagedList>
      </SheetCard>
    </div>
  );
}

function Main(input: LensInput): ReactNode {
  const use = shownTag(input);
  return use ? <TagDetail key={use.name} use={use} {...input} /> : <AllTags {...input} />;
}

export const tagsLens: PageLens = {
  ...LENSES.tags,
  id: 'tags',
  title: 'Tags',
  question: 'Who carries this tag, and in which order are they injected?',
  icon: Tag,
  keys: ['name', CONSUMER_KEY],
  names: { title: 'Tags', list: tagsInView },
  isOnCanvas: () => false,
  Main,
  Toolbar: ({ view }) => <BackToAll view={view} label="All tags" />,
};
