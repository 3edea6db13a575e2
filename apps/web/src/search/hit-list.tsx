import './search.css';
import { splitName } from '@di-explorer/core/graph';
import { serviceNode } from '@di-explorer/core/views';
import { Command } from 'cmdk';
import { Box, Percent, Radio, Search, Tag } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { togglePin } from '../lenses/board/board-store.ts';
import { RowPin } from '../lenses/board/pin-controls.tsx';
import { iconOf } from '../stage/node-card.tsx';
import { useIndex } from '../state/session.ts';
import { type Hit, search } from './search-index.ts';

const ICONS = { service: Box, event: Radio, tag: Tag, parameter: Percent };

/** A stretch of a hit's text, with the letters that matched marked. */
function Marked({ hit, start, end }: { hit: Hit; start: number; end: number }): ReactNode {
  const matches = new Set(hit.matches);
  const runs: ReactNode[] = [];
  for (let from = start, to = start + 1; from < end; to++) {
    if (to < end && matches.has(to) === matches.has(from)) continue;
    const text = hit.text.slice(from, to);
    runs.push(matches.has(from) ? <mark key={from}>{text}</mark> : text);
    from = to;
  }
  return runs;
}

function HitRow({ hit }: { hit: Hit }): ReactNode {
  const index = useIndex();
  const node = hit.kind === 'service' ? serviceNode(index, hit.id) : undefined;
  const Icon = node ? iconOf(node) : ICONS[hit.kind];
  const { namespace } = node || hit.text.includes('\\') ? splitName(hit.text) : { namespace: '' };
  const kind = node && node.name !== hit.id ? 'decorated' : (node?.shape ?? hit.kind);
  return (
    <>
      <Icon aria-hidden />
      <span className="hit-name truncate">
        <Marked hit={hit} start={namespace ? namespace.length + 1 : 0} end={hit.text.length} />
      </span>
      <span className="hit-detail truncate">
        <Marked hit={hit} start={0} end={namespace.length} />
      </span>
      <span className="hit-kind truncate">{hit.text === (node?.name ?? hit.id) ? kind : (node?.label ?? hit.id)}</span>
    </>
  );
}

interface HitListProps {
  label: string;
  placeholder: string;
  servicesOnly?: boolean;
  /** A service can be pinned to the Board, with the list staying open. */
  canPin?: boolean;
  onPick: (hit: Hit) => void;
  /** The items to offer before anything is typed. */
  children?: ReactNode;
}

export function HitList({ label, placeholder, servicesOnly, canPin, onPick, children }: HitListProps): ReactNode {
  const index = useIndex();
  const [query, setQuery] = useState('');
  const typed = query.trim() !== '';
  const hits = useMemo(
    () => (query.trim() === '' ? [] : search(index, query, servicesOnly ? 'service' : undefined)),
    [index, query, servicesOnly],
  );

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const options = [...event.currentTarget.querySelectorAll('[role="option"]')];
    const hit = hits[options.findIndex(({ ariaSelected }) => ariaSelected === 'true')];
    if (!canPin || event.key !== 'Enter' || !event.shiftKey || hit?.kind !== 'service') return;
    event.preventDefault();
    togglePin(index, hit.id);
  }

  return (
    <Command className="hits" label={label} shouldFilter={false} vimBindings={false} loop onKeyDown={onKeyDown}>
      <div className="hits-input">
        <Search aria-hidden />
        <Command.Input autoFocus value={query} onValueChange={setQuery} placeholder={placeholder} />
      </div>
      <Command.List label="Results" hidden={typed ? hits.length === 0 : !children}>
        {!typed && children}
        {hits.map((hit, place) => (
          <Command.Item
            // A row is filled anew at each key, which is quicker than making another.
            key={String(place)}
            value={`${hit.kind} ${hit.id}`}
            title={hit.id}
            onSelect={() => onPick(hit)}
          >
            <HitRow hit={hit} />
            {canPin && hit.kind === 'service' && <RowPin id={hit.id} />}
          </Command.Item>
        ))}
      </Command.List>
      <p className="hits-empty muted" role="status">
        {typed && hits.length === 0 && `Nothing matches “${query}”. Try fewer letters.`}
      </p>
    </Command>
  );
}
