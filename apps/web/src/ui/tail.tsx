import { isQualified } from '@di-explorer/core/views';
import type { ReactNode } from 'react';

/** One line of text, which is cut where it tells the least. */
export function Tail({ className, children }: { className?: string; children: string }): ReactNode {
  return (
    <span className={`truncate ${isQualified(children) ? 'truncate-start' : ''} ${className ?? ''}`}>
      <bdi dir="ltr">{children}</bdi>
    </span>
  );
}
