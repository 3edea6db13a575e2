import type { Note } from '@di-explorer/core/graph';
import type { ReactNode } from 'react';
import { Callout } from '../ui/callout.tsx';
import { Words } from './words.tsx';

export function NoteList({ notes }: { notes: readonly Note[] }): ReactNode {
  return notes.map(({ topic, tone, title, text, advice }, at) => (
    <Callout key={`${topic} ${String(at)}`} tone={tone} role="note" aria-label={title} className="note">
      <strong>{title}</strong>
      <p>
        <Words phrase={text} />
      </p>
      {advice && (
        <p>
          <Words phrase={advice} />
        </p>
      )}
    </Callout>
  ));
}
