import './field-changes.css';
import type { FieldChange } from '@di-explorer/core/graph';
import { formatCount } from '@di-explorer/core/views';
import { type ReactNode, useState } from 'react';

const SHOWN_AT_FIRST = 5;

/** Fields with their values before and after one step of a build. */
export function FieldChanges({ changes }: { changes: readonly FieldChange[] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? changes : changes.slice(0, SHOWN_AT_FIRST);
  if (changes.length === 0) return null;
  return (
    <>
      <dl className="field-changes">
        {shown.map(({ field, before, after }, at) => (
          <div key={String(at)}>
            <dt>{field}</dt>
            <dd>
              {before !== undefined && <del>{before}</del>}
              {after !== undefined && <ins>{after}</ins>}
            </dd>
          </div>
        ))}
      </dl>
      {shown.length < changes.length && (
        <button type="button" className="text-link" onClick={() => setShowsAll(true)}>
          Show {formatCount(changes.length - shown.length)} more
        </button>
      )}
    </>
  );
}
