import { describeOrigin, type Origin } from '@di-explorer/core/graph';
import { formatCount } from '@di-explorer/core/views';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Words } from '../explanations/words.tsx';
import { SourceLink } from '../ui/source-link.tsx';

/** A part of the inspector that folds away. With a count of 0 it is left out. */
export function Section({ title, count, children }: { title: string; count?: number; children: ReactNode }): ReactNode {
  if (count === 0) return null;
  return (
    <details className="inspector-section" aria-label={title} open>
      <summary>
        <ChevronRight aria-hidden />
        {title} {count !== undefined && <span className="count">{formatCount(count)}</span>}
      </summary>
      <div className="inspector-section-body">{children}</div>
    </details>
  );
}

const LONGEST_LABEL = 13;

interface FieldProps {
  label: string;
  /** Left out for a default. `null`: the field needs none. */
  origin: Origin | undefined | null;
  children: ReactNode;
}

/** A name, its value, and where that came from. */
export function Field({ label, origin, children }: FieldProps): ReactNode {
  return (
    <dl className="inspector-field" data-wide={label.length > LONGEST_LABEL || undefined}>
      <dt>{label}</dt>
      <dd>
        {children}
        {origin !== null && <OriginLine origin={origin} />}
      </dd>
    </dl>
  );
}

export function OriginLine({ origin }: { origin: Origin | undefined }): ReactNode {
  return (
    <p className="inspector-origin">
      <Words phrase={describeOrigin(origin)} />{' '}
      {origin?.source && (
        <span className="inspector-origin-place">
          in <SourceLink source={origin.source} />
        </span>
      )}
    </p>
  );
}
