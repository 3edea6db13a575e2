import { formatCount } from '@di-explorer/core/views';
import { type ReactNode, useState } from 'react';

const FIRST_ROWS = 8;

/** A list that shows its first rows, and more on a click. */
export function Rows<T>({
  items,
  children,
}: {
  items: readonly T[];
  children: (item: T, at: number) => ReactNode;
}): ReactNode {
  const [limit, setLimit] = useState(FIRST_ROWS);
  return (
    <>
      <ul className="inspector-rows">{items.slice(0, limit).map(children)}</ul>
      {items.length > limit && (
        <button type="button" className="more-link" onClick={() => setLimit(limit * 3 + 80)}>
          {formatCount(items.length - limit)} more
        </button>
      )}
    </>
  );
}
