import { type ExplainedChain, hasComeTrue, type Prediction, type WhatIf } from '@di-explorer/core/graph';
import { type ReactNode, useState } from 'react';
import { Callout } from '../../ui/callout.tsx';

/** Whether a save has given the chain the order that this what-if showed when it opened. */
export function useIsApplied(
  chain: ExplainedChain,
  trial: WhatIf | undefined,
  prediction: Prediction | undefined,
): boolean {
  const key = JSON.stringify([chain.id, trial]);
  const [opened, setOpened] = useState({ key, prediction });
  if (opened.key !== key) setOpened({ key, prediction });
  return opened.key === key && opened.prediction !== undefined && hasComeTrue(opened.prediction, chain);
}

export function AppliedNote(): ReactNode {
  return (
    <Callout tone="success" role="status" aria-label="Applied">
      Applied: the chain now has the order that was shown.
    </Callout>
  );
}
