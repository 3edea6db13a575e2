import {
  type ExplainedChain,
  type ExplainedLayer,
  insertionAt,
  type Prediction,
  type WhatIf,
} from '@di-explorer/core/graph';
import { moveTo, peersOf, trialPatch } from '@di-explorer/core/views';
import type { ReactNode } from 'react';
import { setView } from '../../state/view-store.ts';
import { InsertHere, PriorityInput, RowHandle } from '../order/order-controls.tsx';

export interface LayerProps {
  chain: ExplainedChain;
  layer: ExplainedLayer;
  trial?: WhatIf;
  prediction?: Prediction;
}

/** The arrow keys go on from where the layer stands in the what-if. */
export function MoveHandle({ chain, layer, trial, prediction }: LayerProps): ReactNode {
  function move(step: number): void {
    const isTried = trial !== undefined && 'layer' in trial && trial.layer === layer.id;
    const predicted = prediction?.order.flatMap((it) =>
      it.layer && it.layer.decorates === layer.decorates ? it.layer : [],
    );
    const gap = ((isTried && predicted) || peersOf(chain, layer)).indexOf(layer);
    setView(trialPatch(moveTo(chain, layer, gap + step)), { replace: isTried });
  }
  return <RowHandle name={layer.name} onStep={move} />;
}

export function PriorityField({ layer, trial }: LayerProps): ReactNode {
  const tried = trial?.kind === 'priority' && trial.layer === layer.id ? trial.priority : undefined;
  function tryPriority(priority: number | undefined): void {
    const next: WhatIf | undefined =
      priority === undefined ? undefined : { kind: 'priority', layer: layer.id, priority };
    setView(trialPatch(next), { replace: tried !== undefined });
  }
  return <PriorityInput name={layer.name} priority={layer.priority} tried={tried} onTry={tryPriority} />;
}

export function InsertButton({ chain, layer, trial }: LayerProps): ReactNode {
  const insertion = insertionAt(chain, layer.position - 1);
  if (!insertion) return null;
  const outer = chain.layers[layer.position - 2];
  const isTried = trial?.kind === 'insert' && trial.decorates === insertion.decorates && trial.gap === insertion.gap;
  return (
    <InsertHere
      noun="decorator"
      place={`${outer ? `between ${outer.name} and` : 'outside'} ${layer.name}`}
      isTried={isTried}
      onClick={() => setView(trialPatch(isTried ? undefined : insertion))}
    />
  );
}
