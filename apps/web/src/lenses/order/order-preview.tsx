import './order-preview.css';
import type { Prediction } from '@di-explorer/core/graph';
import { plural, trialPatch } from '@di-explorer/core/views';
import { FlaskConical, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { setView } from '../../state/view-store.ts';
import { IconButton } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';

const TONES = { fits: 'success', renumber: 'warning', refused: 'danger', unknown: 'neutral' } as const;
/** Unchanged rows kept on each side of a change, in an order too long to show whole. */
const CONTEXT = 2;
const WHOLE_ORDER = 8;

export interface PreviewRow {
  /** Left out for the new one. */
  id?: string;
  label: string;
  name?: string;
  priority: string;
  isRenumbered?: boolean;
}

/** How the rows that are left out are counted, as in "3 layers further out". */
interface Wording {
  noun: string;
  above: string;
  below: string;
}

interface OrderProps extends Wording {
  title: string;
  label: string;
  rows: readonly PreviewRow[];
  /** The places to show, the end not counted. */
  range: [start: number, end: number];
  subject?: string;
}

/** The names need the room. */
function Priority({ text }: { text: string }): ReactNode {
  return text === 'unknown' ? <abbr title="unknown priority">?</abbr> : text;
}

function Order({ title, label, rows, range: [start, end], subject, noun, above, below }: OrderProps): ReactNode {
  return (
    <div>
      <h4 className="section-title">{title}</h4>
      {start > 0 && <p className="count">{`${plural(start, noun)} ${above}`}</p>}
      <ol aria-label={label} start={start + 1}>
        {rows.slice(start, end).map((row, at) => (
          <li key={row.id ?? ''} title={row.name} data-subject={row.id === subject || undefined}>
            <span className="count">{start + at + 1} </span>
            <span className="truncate">{row.label} </span>
            <span className="what-if-priority" data-changed={row.isRenumbered || undefined}>
              <Priority text={row.priority} />
            </span>
          </li>
        ))}
      </ol>
      {end < rows.length && <p className="count">{`${plural(rows.length - end, noun)} ${below}`}</p>}
    </div>
  );
}

function close(): void {
  setView(trialPatch(undefined));
}

/** On the document, so that it comes before the page's shortcut that closes the inspector. */
function closeOnEscape(): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    close();
  }
  document.addEventListener('keydown', onKeyDown);
  return () => document.removeEventListener('keydown', onKeyDown);
}

interface OrderPreviewProps extends Wording {
  verdict: Prediction['verdict'];
  /** The real order may hold rows that are not known, so a fit is no promise. */
  isInDoubt: boolean;
  summary: ReactNode;
  before: readonly PreviewRow[];
  after: readonly PreviewRow[];
  /** The row that is tried elsewhere; left out where one is inserted. */
  subject?: string;
  /** The snippets. */
  children: ReactNode;
}

/** A what-if: the new order beside the old, and what brings it about. */
export function OrderPreview(props: OrderPreviewProps): ReactNode {
  const { verdict, isInDoubt, summary, before, after, children, ...shared } = props;
  useEffect(closeOnEscape, []);
  const added = after.length - before.length;
  const differs = (a: PreviewRow, b: PreviewRow | undefined): boolean =>
    a.id !== b?.id || a.priority !== b?.priority || a.id === shared.subject;
  const isLong = before.length > WHOLE_ORDER;
  const start = isLong ? Math.max(0, after.findIndex((it, at) => differs(it, before[at])) - CONTEXT) : 0;
  const end = isLong ? after.findLastIndex((it, at) => differs(it, before[at - added])) + 1 + CONTEXT : after.length;

  return (
    <section className="what-if" aria-label="What if">
      <header>
        <FlaskConical aria-hidden />
        <h3>What if</h3>
        <p className="muted truncate">A preview: no file is changed</p>
        <IconButton size="small" icon={X} label="Close the preview" shortcut="Esc" onClick={close} />
      </header>
      <Callout tone={verdict === 'fits' && isInDoubt ? 'warning' : TONES[verdict]} role="status">
        {summary}
      </Callout>
      <div className="what-if-orders">
        <Order title="Now" label="Current order" rows={before} range={[start, end - added]} {...shared} />
        <Order title="Then" label="New order" rows={after} range={[start, end]} {...shared} />
      </div>
      {children}
    </section>
  );
}
