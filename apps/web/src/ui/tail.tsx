import type { ReactNode } from 'react';

/** One line of a namespace or a path. Its end tells the most, so the start is what gets cut. */
export function Tail({ className, children }: { className?: string; children: string }): ReactNode {
  return (
    <span className={`truncate ${/[\\/]/.test(children) ? 'truncate-start' : ''} ${className ?? ''}`}>
      <bdi dir="ltr">{children}</bdi>
    </span>
  );
}
