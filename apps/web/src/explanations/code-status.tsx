import type { ReactNode } from 'react';
import type { CodeState } from '../state/code-store.ts';

/** Says why what the code tells is not there. Nothing, once it is. */
export function CodeStatus({ code, isLoading, error, className = '' }: CodeState & { className?: string }): ReactNode {
  if (code) return null;
  const failure = error === undefined ? 'This input holds no code to search.' : `The code could not be read: ${error}`;
  return (
    <p className={`muted ${className}`} aria-busy={isLoading}>
      {isLoading ? 'Reading the code…' : failure}
    </p>
  );
}
