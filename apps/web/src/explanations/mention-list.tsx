import { formatCount } from '@di-explorer/core/views';
import { Fragment, type ReactNode, useState } from 'react';
import { Mention } from './words.tsx';

/** "a, b, c and 12 more", where the rest opens on a click. */
export function MentionList({ ids, first = 4 }: { ids: readonly string[]; first?: number }): ReactNode {
  const [limit, setLimit] = useState(first);
  // "1 more" would take the room of the name that it hides.
  const shown = ids.length > limit + 1 ? ids.slice(0, limit) : ids;
  return (
    <>
      {shown.map((id, at) => (
        <Fragment key={id}>
          {at > 0 && (at === ids.length - 1 ? ' and ' : ', ')}
          <Mention id={id} />
        </Fragment>
      ))}
      {shown.length < ids.length && (
        <>
          {' and '}
          <button type="button" className="more-link" onClick={() => setLimit(limit * 3 + 40)}>
            {formatCount(ids.length - shown.length)} more
          </button>
        </>
      )}
    </>
  );
}
