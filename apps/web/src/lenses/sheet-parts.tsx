import './sheet.css';
import { formatCount, type LensInput, NO_FILTERS } from '@di-explorer/core/views';
import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { setView, useView } from '../state/view-store.ts';
import { Button } from '../ui/button.tsx';
import { ServiceLink } from '../ui/service-link.tsx';
import { ViewLink } from '../ui/view-link.tsx';

export function SheetCard({ title, note, children }: { title: string; note?: string; children: ReactNode }): ReactNode {
  return (
    <section className="sheet-card">
      <h3>
        {title} {note && <span className="count">{note}</span>}
      </h3>
      {children}
    </section>
  );
}

/** A row that starts with a service, and is marked while that service is selected. */
export function ServiceRow({
  id,
  position,
  children,
}: {
  id: string;
  position?: number;
  children: ReactNode;
}): ReactNode {
  const selected = useView((view) => view.select === id);
  return (
    <li className="sheet-row" aria-current={selected}>
      {position !== undefined && <span className="sheet-position count">{position}</span>}
      <span className="sheet-fill">
        <ServiceLink id={id} layout="stacked" />
      </span>
      {children}
    </li>
  );
}

/** A row that opens one tag or parameter, and ends in its count. */
export function NameRow({ name, count, children }: { name: string; count?: number; children: ReactNode }): ReactNode {
  return (
    <li>
      <ViewLink className="sheet-row" to={{ extra: { name } }} title={name}>
        {children}
        <span className="sheet-number count">{count === undefined ? '?' : formatCount(count)}</span>
      </ViewLink>
    </li>
  );
}

export function HiddenRows({ count }: { count: number }): ReactNode {
  if (count === 0) return null;
  return (
    <ViewLink className="sheet-row text-link" to={NO_FILTERS} title="Show them">
      {formatCount(count)} hidden by filters
    </ViewLink>
  );
}

/** Leads from one tag or parameter back to all of them. */
export function BackToAll({ view, label }: Pick<LensInput, 'view'> & { label: string }): ReactNode {
  if (!view.extra.has('name')) return null;
  return (
    <Button size="small" icon={ArrowLeft} onClick={() => setView({ extra: { name: undefined } })}>
      {label}
    </Button>
  );
}
