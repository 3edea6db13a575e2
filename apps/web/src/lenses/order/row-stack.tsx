import { formatCount } from '@di-explorer/core/views';
import { type ComponentProps, type ReactNode, type RefObject, useEffect, useState } from 'react';
import { Button } from '../../ui/button.tsx';

const FIRST_ROWS = 100;
/** From this length on, rows stand closer together. */
const LONG_STACK = 9;

interface RowStackProps<Row> {
  label: string;
  list: RefObject<HTMLOListElement | null>;
  rows: readonly Row[];
  /** The selected id. When it changes, its row is scrolled into view. */
  selected: string | undefined;
  hasTies: boolean;
  isDragging: boolean;
  head: ReactNode;
  /** Follows the last row, once all are shown. */
  foot?: ReactNode;
  children: (row: Row) => ReactNode;
}

/** Decorators or listeners, one below the other in call order. */
export function RowStack<Row>(props: RowStackProps<Row>): ReactNode {
  const { label, list, rows, selected, hasTies, isDragging, head, foot, children } = props;
  const [limit, setLimit] = useState(FIRST_ROWS);

  useEffect(() => {
    if (selected) list.current?.querySelector('[aria-current="true"]')?.scrollIntoView({ block: 'nearest' });
  }, [list, selected]);

  return (
    <div className="stack" data-long={rows.length >= LONG_STACK || undefined} data-ties={hasTies || undefined}>
      {head}
      <ol ref={list} aria-label={label} data-dragging={isDragging || undefined}>
        {rows.slice(0, limit).map((row) => children(row))}
      </ol>
      {rows.length > limit ? (
        <Button onClick={() => setLimit(limit * 3)}>Show more ({formatCount(rows.length - limit)} left)</Button>
      ) : (
        foot
      )}
    </div>
  );
}

export function StackRow({
  tie,
  children,
  ...item
}: ComponentProps<'li'> & { tie?: { part: string; label?: string } }): ReactNode {
  return (
    <li className="layer" {...item}>
      {children}
      {tie && (
        <span className="layer-tie" data-part={tie.part}>
          {' '}
          {tie.label}
        </span>
      )}
    </li>
  );
}
