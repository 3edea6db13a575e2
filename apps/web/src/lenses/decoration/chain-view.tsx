import './chain-view.css';
import { type ExplainedChain, predictOrder } from '@di-explorer/core/graph';
import { type ReactNode, useCallback, useMemo } from 'react';
import { foldScene } from '../../canvas/fold.ts';
import { MentionTarget } from '../../explanations/words.tsx';
import { Canvas } from '../../stage/canvas.tsx';
import { plural } from '../../ui/plural.ts';
import type { LensInput } from '../lens.ts';
import { chainScene } from './chain-scene.ts';
import { Reasons } from './reasons.tsx';
import { Stack } from './stack.tsx';
import { trialOf } from './trial.ts';
import { WhatIfPanel } from './what-if-panel.tsx';

function ChainGraph({ index, view, visible, chain }: LensInput & { chain: ExplainedChain }): ReactNode {
  const scene = useMemo(
    () => foldScene(chainScene({ index, view, visible }, chain, { withNeeds: false }), view.open),
    [index, view, visible, chain],
  );
  return <Canvas scene={scene} />;
}

/** The stack, and beside it the graph or, while one is tried, the what-if. */
export function ChainView({ chain, ...input }: LensInput & { chain: ExplainedChain }): ReactNode {
  const asked = trialOf(input.view);
  const prediction = asked && predictOrder(chain, asked);
  const trial = prediction && asked;
  const keepChain = useCallback((id: string) => ({ select: id, focus: chain.id }), [chain.id]);
  const faded = chain.layers.filter(({ id }) => !input.visible.has(id)).length;

  return (
    <MentionTarget value={keepChain}>
      <div className="chain-view">
        <section className="chain-sheet" aria-label="Stack" key={chain.id}>
          <div>
            <p className="chain-rule">
              A call runs from top to bottom. A <strong>higher priority</strong> is further in, so it{' '}
              <strong>runs later</strong>. In a tie, the one declared later runs earlier.{' '}
              <span className="muted">
                To try another order, drag a layer or type a priority.
                {faded > 0 && ` Faded: ${plural(faded, 'layer')} that the filters would hide.`}
              </span>
            </p>
            <Stack {...input} chain={chain} trial={trial} prediction={prediction} />
            <Reasons chain={chain} />
          </div>
        </section>
        <div className="chain-side" data-shows={trial ? 'what-if' : 'graph'}>
          {trial ? (
            <WhatIfPanel chain={chain} trial={trial} prediction={prediction} />
          ) : (
            <ChainGraph {...input} chain={chain} />
          )}
        </div>
      </div>
    </MentionTarget>
  );
}
