import './bar.css';
import type { ReactNode } from 'react';

/** A number at a glance, as a share of the largest beside it. The number itself stands next to it. */
export function Bar({ value, max = value }: { value: number; max?: number }): ReactNode {
  return (
    <span aria-hidden className="bar">
      <span style={{ width: `${(100 * value) / (max || 1)}%` }} />
    </span>
  );
}
