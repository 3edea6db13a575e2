import { type Consequence, describeConsequence, isBreaking } from '@di-explorer/core/graph';
import type { ReactNode } from 'react';

export function Consequences({ all }: { all: Consequence[] }): ReactNode {
  if (all.length === 0) return null;
  const sentences = new Map(all.map((it) => [describeConsequence(it, (text) => `“${text}”`), isBreaking(it)]));
  return (
    <ul className="consequences" aria-label="Consequences">
      {[...sentences].map(([sentence, breaks]) => (
        <li key={sentence} data-tone={breaks ? 'danger' : undefined}>
          {sentence}
        </li>
      ))}
    </ul>
  );
}
