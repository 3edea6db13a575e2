import { type ReactNode, useState } from 'react';
import { Callout } from '../../ui/callout.tsx';

/** Whether a save has brought about what a what-if showed when it opened. `asked` tells one what-if from another. */
export function useIsApplied<Predicted>(
  asked: unknown,
  prediction: Predicted | undefined,
  hasComeTrue: (opened: Predicted) => boolean,
): boolean {
  const key = JSON.stringify(asked);
  const [opened, setOpened] = useState({ key, prediction });
  if (opened.key !== key) setOpened({ key, prediction });
  return opened.key === key && opened.prediction !== undefined && hasComeTrue(opened.prediction);
}

export function AppliedNote({ subject }: { subject: 'chain' | 'event' }): ReactNode {
  return (
    <Callout tone="success" role="status" aria-label="Applied">
      Applied: the {subject} now has the order that was shown.
    </Callout>
  );
}
