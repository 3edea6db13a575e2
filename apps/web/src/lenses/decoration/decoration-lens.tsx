import { chainFor, splitName } from '@di-explorer/core/graph';
import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Scene } from '../../canvas/scene.ts';
import { formatCount } from '../../ui/plural.ts';
import { FORM_KEY, FormSwitch, showsGraph } from '../form-switch.tsx';
import type { Lens, LensInput } from '../lens.ts';
import { OverviewButton } from '../overview-button.tsx';
import { AllChains } from './all-chains.tsx';
import { chainScene, chainsScene } from './chain-scene.ts';
import { ChainView } from './chain-view.tsx';
import { rankedChains, shownChain, visibleChains } from './shown-chain.ts';
import { TRIAL_KEYS } from './trial.ts';

function picture(input: LensInput): Scene | undefined {
  const chain = shownChain(input);
  const scene = chain
    ? chainScene(input, chain, { withNeeds: showsGraph(input.view) })
    : chainsScene(input, visibleChains(input));
  return scene.nodes.length > 0 ? scene : undefined;
}

function heading(input: LensInput): string {
  const chain = shownChain(input);
  return chain ? `Decoration of ${splitName(chain.id).short}` : 'Decoration chains';
}

function Toolbar(input: LensInput): ReactNode {
  const { chains } = input.index.graph;
  const chain = shownChain(input);
  return (
    <>
      {chain && (
        <OverviewButton lens="decoration">
          All chains <span className="count">{formatCount(chains.length)}</span>
        </OverviewButton>
      )}
      {chains.length > 0 && <FormSwitch view={input.view} label={chain ? 'Stack' : 'Cards'} />}
    </>
  );
}

function Main(input: LensInput): ReactNode {
  const chain = shownChain(input);
  return chain ? <ChainView {...input} chain={chain} /> : <AllChains {...input} />;
}

export const decorationLens: Lens = {
  id: 'decoration',
  title: 'Decoration',
  question: 'What runs first, and why?',
  icon: Layers,
  keys: [FORM_KEY, ...TRIAL_KEYS],
  subjects: { title: 'Decorated ids', ids: (index) => rankedChains(index).map(({ id }) => id) },
  count: (input) => visibleChains(input).length,
  covers: (index, id) => chainFor(index, id) !== undefined,
  heading,
  scene: (input) => (showsGraph(input.view) ? picture(input) : undefined),
  picture,
  Main,
  Toolbar,
};
