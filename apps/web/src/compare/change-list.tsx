import { splitName } from '@di-explorer/core/graph';
import type { LensInput } from '@di-explorer/core/views';
import {
  CornerDownRight,
  Layers,
  LockOpen,
  type LucideIcon,
  Minus,
  Network,
  Pencil,
  Percent,
  Plus,
  Radio,
} from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { setView } from '../state/view-store.ts';
import type { Tone } from '../ui/badge.tsx';
import { VirtualList } from '../ui/virtual-list.tsx';
import { type ListedChange, listChanges } from './changes.ts';
import { useComparison } from './comparison.ts';

const MARKS: Record<ListedChange['list'], [LucideIcon, Tone]> = {
  chains: [Layers, 'accent'],
  events: [Radio, 'accent'],
  aliases: [CornerDownRight, 'warning'],
  visibility: [LockOpen, 'warning'],
  parents: [Network, 'warning'],
  added: [Plus, 'success'],
  removed: [Minus, 'danger'],
  changed: [Pencil, 'warning'],
  parameters: [Percent, 'neutral'],
};

function ChangeRow({ change: { list, id, summary } }: { change: ListedChange }): ReactNode {
  const [Icon, tone] = MARKS[list];
  return (
    <>
      <span className="compare-mark" data-tone={tone}>
        <Icon aria-hidden />
      </span>
      <span className="list-text">
        <span className="list-label truncate">{splitName(id).short}</span>
        <span className="list-detail truncate">{summary}</span>
      </span>
    </>
  );
}

export function ChangeList({ view }: LensInput): ReactNode {
  const comparison = useComparison((state) => state.comparison);
  const changes = useMemo(() => (comparison ? listChanges(comparison, view) : []), [comparison, view]);
  if (changes.length === 0)
    return <p className="list-empty muted">{comparison ? 'None.' : 'Nothing is compared yet.'}</p>;
  return (
    <VirtualList
      label="Changes"
      items={changes}
      rowHeight={38}
      chosen={changes.findIndex(({ key }) => key === view.extra.get('change'))}
      nameOf={({ id, summary }) => `${id}: ${summary}`}
      onPick={({ key }) => setView({ select: undefined, extra: { change: key } })}
    >
      {(change) => <ChangeRow change={change} />}
    </VirtualList>
  );
}
