import { explainService, problemsBesideNotes } from '@di-explorer/core/graph';
import type { ReactNode } from 'react';
import { useIndex } from '../state/session.ts';
import { Callout } from '../ui/callout.tsx';
import { SourceLink } from '../ui/source-link.tsx';

const TONES = { error: 'danger', warning: 'warning', info: 'info' } as const;
/** A missing id can be named by hundreds of problems; the problems panel lists them all. */
const SHOWN = 5;

export function Problems({ id }: { id: string }): ReactNode {
  const index = useIndex();
  const problems = problemsBesideNotes(index.problemsOf(id), explainService(index, id));
  return (
    <>
      {problems.slice(0, SHOWN).map(({ severity, message, hint, source }, at) => (
        <Callout
          key={String(at)}
          tone={TONES[severity]}
          role="note"
          aria-label={`Problem: ${severity}`}
          className="note"
        >
          <p>
            {message} {source && <SourceLink source={source} />}
          </p>
          {hint && <p>{hint}</p>}
        </Callout>
      ))}
      {problems.length > SHOWN && <p className="muted">The problems panel lists {problems.length - SHOWN} more.</p>}
    </>
  );
}
