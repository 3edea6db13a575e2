import './chain-view.css';
import { type ExplainedChain, predictOrder, splitName } from '@di-explorer/core/graph';
import { chainScene, foldScene, type LensInput, layerLabel, plural, trialOf } from '@di-explorer/core/views';
import { type ReactNode, useCallback, useMemo } from 'react';
import { MentionTarget, ShortName, Words } from '../../explanations/words.tsx';
import { Canvas } from '../../stage/canvas.tsx';
import { Callout } from '../../ui/callout.tsx';
import { MethodTable } from './method-table.tsx';
import { Reasons } from './reasons.tsx';
import { Stack } from './stack.tsx';
import { WhatIfPanel } from './what-if-panel.tsx';

function SideGraph({ index, view, visible, chain }: LensInput & { chain: ExplainedChain }): ReactNode {
  const scene = useMemo(
    () => foldScene(chainScene({ index, view, visible }, chain, { withNeeds: false }), view.open),
    [index, view, visible, chain],
  );
  return (
    scene.nodes.length > 0 && (
      <div className="chain-side" data-shows="graph">
        <Canvas scene={scene} />
      </div>
    )
  );
}

/** The stack, and beside it the graph or, while one is tried, the what-if. */
export function ChainView({ chain, ...input }: LensInput & { chain: ExplainedChain }): ReactNode {
  const asked = trialOf(input.view);
  const prediction = asked && predictOrder(chain, asked);
  const trial = prediction && asked;
  const keepChain = useCallback((id: string) => ({ select: id, focus: chain.id }), [chain.id]);
  const shorten = useCallback(
    (name: string) =>
      chain.layers.some((layer) => layer.name === name) ? layerLabel(name, chain.id) : splitName(name).short,
    [chain],
  );
  const faded = chain.layers.filter(({ id }) => !input.visible.has(id)).length;

  return (
    <MentionTarget value={keepChain}>
      <ShortName value={shorten}>
        <div className="chain-view">
          <section className="chain-sheet" aria-label="Stack" key={chain.id}>
            <div>
              <p className="chain-rule">
                A call runs from top to bottom. A <strong>higher priority</strong> is further in, so it{' '}
                <strong>runs later</strong>. In a tie, the one declared later runs earlier
                {chain.layers.some(({ placed }) => placed) ? ', unless a constraint decides.' : '.'}{' '}
                <span className="muted">
                  To try another order, drag a layer or type a priority.
                  {faded > 0 && ` Faded: ${plural(faded, 'layer')} that the filters would hide.`}
                </span>
              </p>
              {chain.doubt && (
                <Callout tone="warning" role="note" aria-label="Layers may be missing">
                  <Words phrase={chain.doubt} />
                </Callout>
              )}
              <Stack {...input} chain={chain} trial={trial} prediction={prediction} />
              <Reasons chain={chain} />
              <MethodTable chain={chain} />
            </div>
          </section>
          {trial ? (
            <div className="chain-side" data-shows="what-if">
              <WhatIfPanel chain={chain} trial={trial} prediction={prediction} />
            </div>
          ) : (
            <SideGraph {...input} chain={chain} />
          )}
        </div>
      </ShortName>
    </MentionTarget>
  );
}
