import type { WhatIf } from '@di-explorer/core/graph';
import { type LensInput, trialOf, trialPatch } from '@di-explorer/core/views';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import { setView } from '../../state/view-store.ts';
import { Callout } from '../../ui/callout.tsx';

interface AppliedNoteProps<Predicted> extends LensInput {
  noun: 'chain' | 'event';
  /** Tells one chain or event from another. */
  subject: string;
  predict(trial: WhatIf): Predicted | undefined;
  hasComeTrue(opened: Predicted): boolean;
}

/**
 * Says when a save has brought about what a what-if showed as it opened. It then takes the what-if out of the view, so
 * that no form of the lens, picture or link proposes it a second time.
 */
export function AppliedNote<Predicted>(props: AppliedNoteProps<Predicted>): ReactNode {
  const { index, view, noun, subject, predict, hasComeTrue } = props;
  const trial = trialOf(view);
  const place = JSON.stringify([view.project, index.graph.project.environment, subject]);
  const asked = trial && place + JSON.stringify(trial);
  const [opened, setOpened] = useState<{ place: string; asked?: string; prediction?: Predicted }>();
  if (trial && opened?.asked !== asked) setOpened({ place, asked, prediction: predict(trial) });
  else if (!trial && opened?.asked) setOpened({ ...opened, asked: undefined });

  const prediction = opened?.place === place && opened.asked === asked ? opened.prediction : undefined;
  const isApplied = prediction !== undefined && hasComeTrue(prediction);
  useLayoutEffect(() => {
    if (isApplied && asked) setView(trialPatch(undefined), { replace: true });
  }, [isApplied, asked]);
  return (
    isApplied && (
      <Callout tone="success" role="status" aria-label="Applied">
        Applied: the {noun} now has the order that was shown.
      </Callout>
    )
  );
}
