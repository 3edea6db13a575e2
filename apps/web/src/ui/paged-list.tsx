import { formatCount } from '@di-explorer/core/views';
import { type ReactNode, useState } from 'react';

const PAGE = 100;

interface PagedListProps<T> {
  label: string;
  items: readonly T[];
  /** Renders one `<li>`, with its key. */
  children: (item: T, position: number) => ReactNode;
  /** The class of the "Show more" button. */
  moreClassName: string;
}

/** A list of rows of any height that renders a page at a time. */
export function PagedList<T>({ label, items, children, moreClassName }: PagedListProps<T>): ReactNode {
  const [limit, setLimit] = useState(PAGE);
  return (
    <>
      <ol aria-label={label}>{items.slice(0, limit).map((item, at) => children(item, at + 1))}</ol>
      {items.length > limit && (
        <button type="button" className={moreClassName} onClick={() => setLimit(limit * 3)}>
          Show more ({formatCount(items.length - limit)} left)
        </button>
      )}
    </>
  );
}
