import { countFilters, formatCount, type LensInput, plural, serviceNode } from '@di-explorer/core/views';
import { type ReactNode, useMemo, useState } from 'react';
import { activeLens, pickService } from '../lenses/active-lens.ts';
import { togglePin } from '../lenses/board/board-store.ts';
import type { PageLens } from '../lenses/lens.ts';
import { useLensInput } from '../lenses/use-lens-input.ts';
import { describeNode } from '../stage/node-card.tsx';
import { setView } from '../state/view-store.ts';
import { Tail } from '../ui/tail.tsx';
import { VirtualList } from '../ui/virtual-list.tsx';
import { listedIds } from './listed-ids.ts';
import { ServiceRow } from './service-row.tsx';

function passing(ids: readonly string[], visible: ReadonlySet<string>): readonly string[] {
  return visible.size === ids.length ? ids : ids.filter((id) => visible.has(id));
}

function NothingListed({ view }: LensInput): ReactNode {
  return (
    <p className="list-empty muted">{countFilters(view) > 0 ? 'Nothing here passes the filters.' : 'None here.'}</p>
  );
}

function Services({ label, ids, ...input }: LensInput & { label: string; ids: readonly string[] }): ReactNode {
  const { index, view } = input;
  if (ids.length === 0) return <NothingListed {...input} />;
  const selected = ids.indexOf(view.select ?? '');
  return (
    <VirtualList
      label={label}
      items={ids}
      rowHeight={38}
      chosen={selected < 0 ? ids.indexOf(view.focus ?? '') : selected}
      nameOf={(id) => describeNode(serviceNode(index, id))}
      onPick={(id, { shiftKey }) => (shiftKey ? togglePin(index, id) : pickService(index, id))}
    >
      {(id) => <ServiceRow id={id} />}
    </VirtualList>
  );
}

function Names({ names, ...input }: LensInput & Required<Pick<PageLens, 'names'>>): ReactNode {
  const entries = names.list(input);
  if (entries.length === 0) return <NothingListed {...input} />;
  return (
    <VirtualList
      label={names.title}
      items={entries}
      rowHeight={28}
      chosen={entries.findIndex(({ name }) => name === input.view.extra.get('name'))}
      nameOf={({ name }) => name}
      onPick={({ name }) => setView({ extra: { name } })}
    >
      {({ name, label = name, count }) => (
        <>
          <Tail className="list-name truncate-start">{label}</Tail>
          <span className="count">{count === undefined ? '?' : formatCount(count)}</span>
        </>
      )}
    </VirtualList>
  );
}

/** What the open lens is about, or every id of the container. */
export function SubjectList(): ReactNode {
  const input = useLensInput();
  const { index, visible } = input;
  const lens = activeLens(input.view, index);
  const [allIn, setAllIn] = useState<PageLens>();
  const subjects = useMemo(() => lens?.subjects?.ids(index).filter((id) => visible.has(id)), [lens, index, visible]);
  const title = lens?.list?.title ?? lens?.names?.title ?? lens?.subjects?.title;
  const showsAll = title === undefined || allIn === lens;
  const all = useMemo(() => showsAll && passing(listedIds(index), visible), [showsAll, index, visible]);
  const listed = subjects ?? lens?.names?.list(input);
  const isOnlyElsewhere = !showsAll && countFilters(input.view) > 0 && listed?.length === 0 && visible.size > 0;
  return (
    <section className="subject-list" aria-label="List">
      <div className="list-tabs">
        {title !== undefined && (
          <button type="button" aria-pressed={!showsAll} onClick={() => setAllIn(undefined)}>
            <span className="truncate">{title}</span>
          </button>
        )}
        <button type="button" aria-pressed={showsAll} onClick={() => setAllIn(lens)}>
          All ids <span className="count">{formatCount(visible.size)}</span>
        </button>
      </div>
      {isOnlyElsewhere && (
        <p className="list-empty">
          <button type="button" className="text-link" onClick={() => setAllIn(lens)}>
            Show the {plural(visible.size, 'match', 'matches')} under All ids
          </button>
        </p>
      )}
      {all && <Services label="All ids" ids={all} {...input} />}
      {!showsAll && subjects && <Services key={title} label={title} ids={subjects} {...input} />}
      {!showsAll && lens?.names && <Names key={title} names={lens.names} {...input} />}
      {!showsAll && lens?.list && <lens.list.Rows {...input} />}
    </section>
  );
}
